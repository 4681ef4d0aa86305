import { describe, isBytes, wrongType } from "../../internal/arguments.ts";
import { DEFAULT_LIMIT } from "../_limit.ts";
import type { Directive, PrintPlan } from "./_plan.ts";

const EXPECTED = {
  integer: "an integer",
  float: "a number",
  text: "a string or a Uint8Array",
  character: "a code point or a one-character string",
};

/**
 * Checks every argument before anything is printed, so that a throw leaves nothing half written.
 * As in C, arguments that are left over are ignored. `toBytes` says where the output goes.
 */
export function checkArguments(plan: PrintPlan, args: readonly unknown[], toBytes: boolean): void {
  if (!Array.isArray(args)) throw wrongType("args", "an array", args);
  const { directives } = plan;
  for (let step = 0; step < directives.length; step++) {
    const directive = directives[step];
    const { kind, argument, widthArgument, precisionArgument } = directive;
    if (widthArgument >= 0) checkSize(directive, args, widthArgument, -DEFAULT_LIMIT);
    if (precisionArgument >= 0) checkSize(directive, args, precisionArgument, -Infinity);
    const value = args[argument];
    let fits: boolean;
    if (kind === "integer") fits = Number.isInteger(value) || typeof value === "bigint";
    else if (kind === "text") fits = isBytes(value);
    else if (kind === "float") fits = typeof value === "number";
    else fits = isCharacter(value, toBytes && !directive.wide);
    if (!fits) {
      const rightType = kind === "character" &&
        (Number.isInteger(value) || typeof value === "string");
      throw badArgument(
        rightType ? RangeError : TypeError,
        directive,
        args,
        argument,
        EXPECTED[kind],
      );
    }
  }
}

/** Where `%c` prints a byte, C converts any `int` to one. */
function isCharacter(value: unknown, isByte: boolean): boolean {
  if (typeof value === "string") return value.length === (value.codePointAt(0)! > 0xffff ? 2 : 1);
  if (typeof value !== "number" || !Number.isInteger(value)) return false;
  return isByte || (value >= 0 && value <= 0x10ffff);
}

function checkSize(directive: Directive, args: readonly unknown[], index: number, min: number) {
  const size = args[index];
  if (typeof size !== "number" || !Number.isInteger(size)) {
    throw badArgument(TypeError, directive, args, index, 'an integral number, for "*"');
  }
  if (size < min || size > DEFAULT_LIMIT) {
    throw badArgument(RangeError, directive, args, index, `within the limit of ${DEFAULT_LIMIT}`);
  }
}

function badArgument(
  Kind: new (message: string) => Error,
  directive: Directive,
  args: readonly unknown[],
  index: number,
  expected: string,
): Error {
  const found = index < args.length ? describe(args[index]) : "missing";
  const name = `argument ${index + 1} of ${describe(directive.source)}`;
  return new Kind(`${name} must be ${expected}, but is ${found}`);
}
