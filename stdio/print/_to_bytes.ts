import { SPACE } from "../../internal/ascii.ts";
import { unpooled } from "../../internal/pool.ts";
import type { Bytes } from "../../internal/units.ts";
import { checkedArguments } from "./_check.ts";
import { type Directive, precisionOf, type PrintPlan, widthOf } from "./_directive.ts";
import { printFloat } from "./_float.ts";
import { printInteger } from "./_integer.ts";
import { printPlans } from "./_plan.ts";
import { putBytes, putRun } from "./_put.ts";
import { printCharacter, printText } from "./_text.ts";

/** Prints one conversion at `at`, and gives where it ends. What lies past `out` is only counted. */
export function printField(
  out: Uint8Array,
  at: number,
  directive: Directive,
  args: readonly unknown[],
): number {
  const { kind, wide } = directive;
  const value = args[directive.argument];
  const width = widthOf(directive, args), precision = precisionOf(directive, args);
  let end: number;
  if (kind === "integer") {
    end = printInteger(out, at, directive, value as number | bigint, width, precision);
  } else if (kind === "text") end = printText(out, at, value as Bytes, width, precision, wide);
  else if (kind === "float") {
    end = printFloat(out, at, directive, value as number, width, precision);
  } else end = printCharacter(out, at, value as number | string, width, wide);
  return width < 0 ? putRun(out, end, SPACE, at - width - end) : end;
}

function print(out: Uint8Array, at: number, plan: PrintPlan, args: readonly unknown[]): number {
  const { directives, after } = plan;
  for (let step = 0; step < directives.length; step++) {
    const directive = directives[step];
    at = printField(
      out,
      putBytes(out, at, directive.bytes, 0, directive.bytes.length),
      directive,
      args,
    );
  }
  return putBytes(out, at, after.bytes, 0, after.bytes.length);
}

/** Prints into `dest` from `start` to its end, and gives where the whole output would end. */
export function printInto(
  dest: Uint8Array,
  start: number,
  format: string,
  args: readonly unknown[],
): number {
  const plan = printPlans.get(format);
  return print(dest, start, plan, checkedArguments(plan, args, dest));
}

const scratch = /* @__PURE__ */ new Uint8Array(4096);

/** Prints into a new array. Only a long result takes a second pass. */
export function printToBytes(
  format: string,
  given: readonly unknown[],
  allocate = unpooled,
): Uint8Array<ArrayBuffer> {
  const plan = printPlans.get(format), args = checkedArguments(plan, given, scratch);
  const bytes = allocate(print(scratch, 0, plan, args));
  if (bytes.length <= scratch.length) putBytes(bytes, 0, scratch, 0, bytes.length);
  else print(bytes, 0, plan, args);
  return bytes;
}
