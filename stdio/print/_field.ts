import { SPACE } from "../../internal/ascii.ts";
import type { Bytes } from "../../internal/units.ts";
import { type Directive, precisionOf, widthOf } from "./_directive.ts";
import { printFloat } from "./_float.ts";
import { printInteger } from "./_integer.ts";
import { putRun } from "./_put.ts";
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
