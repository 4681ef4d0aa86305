// Runs a plan. The commonest fields are printed right in the loop, and each other one by
// `printField`.

import * as ascii from "../../internal/ascii.ts";
import * as smallDigits from "./_digits.ts";
import type { Directive, PrintPlan } from "./_directive.ts";
import { printField } from "./_field.ts";
import { putBytes } from "./_put.ts";
import { putString } from "./_text.ts";

// V8 folds a module's own constants into its code, but loads an imported one each time.
const { MINUS, POINT, SPACE, ZERO } = ascii;
const { countSmall, putSmall, tenTo } = smallDigits;

/** Prints at `at`, and gives where the output ends. The arguments must have been checked. */
export function print(
  out: Uint8Array,
  at: number,
  plan: PrintPlan,
  args: readonly unknown[],
): number {
  const { directives, after } = plan;
  for (let step = 0; step < directives.length; step++) {
    const directive = directives[step];
    const { bytes: literal, shortcut } = directive, value = args[directive.argument];
    if (literal.length === 1) out[at++] = literal[0];
    else if (literal.length > 1) at = putBytes(out, at, literal, 0, literal.length);

    let end = -1;
    if (shortcut === "text") {
      if (typeof value === "string") end = putPlainText(out, at, value);
    } else if (shortcut !== "none" && typeof value === "number") {
      end = putPlainNumber(out, at, directive, value);
    }

    if (end < 0) end = printField(out, at, directive, args);
    else for (const fieldEnd = at + directive.width; end < fieldEnd;) out[end++] = SPACE;
    at = end;
  }
  return after.bytes.length === 0 ? at : putBytes(out, at, after.bytes, 0, after.bytes.length);
}

function putPlainText(out: Uint8Array, at: number, text: string): number {
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if ((unit - 1) >>> 0 >= 0x7f) return putString(out, at, text, index, -1, false);
    out[at++] = unit;
  }
  return at;
}

/**
 * Prints all but the padding on the right, or gives −1 for a value that is too large or would wrap.
 */
function putPlainNumber(out: Uint8Array, at: number, directive: Directive, value: number): number {
  const { shortcut, plus, left } = directive, magnitude = Math.abs(value);
  // The digits are `high`, then a point if `point` is 1, and then `low` in `places`.
  let high = magnitude | 0, low = 0, places = 0, point = 0, negative = +(value < 0);
  if (shortcut === "fixed") {
    places = directive.precision < 0 ? 6 : directive.precision;
    if (!(magnitude < 0x7fffffff)) return -1;
    // The fraction is exact, and rounding keeps order: so its product is on the right side of a
    // half, or on it.
    const scaled = (magnitude - high) * tenTo(places), raised = scaled + 0.5;
    low = raised | 0;
    if (low === raised) return -1;
    if (low === tenTo(places)) { // Rounding has carried.
      high++;
      low = 0;
    }
    point = +(places > 0);
    if (value === 0) negative = +(1 / value < 0);
  } else if (shortcut !== "signed" && negative !== 0) return -1;
  else if (high !== magnitude) {
    if (shortcut === "hex" || magnitude > Number.MAX_SAFE_INTEGER) return -1;
    high = magnitude / 1e9 | 0;
    low = magnitude - high * 1e9 | 0;
    places = 9;
  }

  const count = shortcut === "hex" ? (35 - Math.clz32(high | 1)) >> 2 : countSmall(high);
  const sign = plus + Math.imul(MINUS - plus, negative), signed = +(sign !== 0);
  const firstDigit = left ? at : at + directive.width - count - point - places;
  if (!directive.zeros) { while (at < firstDigit - signed) out[at++] = SPACE; }
  out[at] = sign; // With no sign a digit takes this place, and no branch is mispredicted.
  for (at += signed; at < firstDigit;) out[at++] = ZERO;
  if (shortcut === "hex") return putHex(out, at, high, count, directive.upper);
  putSmall(out, at, at += count, high);
  if (point !== 0) out[at++] = POINT;
  putSmall(out, at, at + places, low);
  return at + places;
}

function putHex(out: Uint8Array, at: number, value: number, count: number, upper: boolean): number {
  /** How far the letters are from following "9". */
  const gap = upper ? 7 : 39;
  for (let shift = 4 * count - 4; shift >= 0; shift -= 4) {
    const digit = value >> shift & 15;
    out[at++] = ZERO + digit + ((9 - digit) >> 31 & gap);
  }
  return at;
}
