// Runs a plan. The commonest fields are printed right in the loop, and each other one by `printField`.

import * as ascii from "../../internal/ascii.ts";
import * as smallDigits from "./_digits.ts";
import type { PrintPlan } from "./_directive.ts";
import { printField } from "./_field.ts";
import { putBytes } from "./_put.ts";
import { scaleInDouble } from "./_scale.ts";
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
    const { bytes: literal, shortcut, width, left } = directive;
    if (literal.length === 1) out[at++] = literal[0];
    else if (literal.length > 1) at = putBytes(out, at, literal, 0, literal.length);
    const value = args[directive.argument], fieldEnd = at + width;

    if (shortcut === "text" && typeof value === "string") {
      let index = 0;
      for (
        let unit;
        index < value.length && ((unit = value.charCodeAt(index)) - 1) >>> 0 < 0x7f;
        index++
      ) out[at++] = unit;
      if (index < value.length) at = putString(out, at, value, index, -1, false);
    } else if (
      shortcut !== "none" && shortcut !== "text" && typeof value === "number" &&
      Math.abs(value) < 0x10000000000000
    ) {
      const magnitude = Math.abs(value);
      // The digits are `high`, then a point or not, then `low` in `places`.
      let high = magnitude | 0, low = 0, places = 0, point = 0, negative = +(value < 0);
      if (shortcut === "fixed") {
        places = directive.precision < 0 ? 6 : directive.precision;
        const digits = magnitude < 0x7fffffff ? scaleInDouble(magnitude, places) : -1;
        if (digits < 0) {
          at = printField(out, at, directive, args);
          continue;
        }
        low = (digits - high * tenTo(places)) | 0;
        if (low === tenTo(places)) { // Rounding has carried.
          high++;
          low = 0;
        }
        point = +(places > 0);
        if (value === 0) negative = +(1 / value < 0);
      } else if (
        shortcut !== "signed" && (negative !== 0 || (shortcut === "hex" && high !== magnitude))
      ) {
        at = printField(out, at, directive, args);
        continue;
      } else if (high !== magnitude) {
        high = magnitude / 1e9 | 0;
        low = magnitude - high * 1e9 | 0;
        places = 9;
      }
      const count = shortcut === "hex" ? (35 - Math.clz32(high | 1)) >> 2 : countSmall(high);
      const sign = directive.plus + Math.imul(MINUS - directive.plus, negative),
        signed = +(sign !== 0);
      const first = fieldEnd - count - point - places;
      if (!left && !directive.zeros) { while (at < first - signed) out[at++] = SPACE; }
      out[at] = sign;
      at += signed;
      if (!left) { while (at < first) out[at++] = ZERO; }
      if (shortcut !== "hex") putSmall(out, at, at += count, high);
      else {
        const letters = directive.upper ? 7 : 39;
        for (let shift = 4 * count - 4; shift >= 0; shift -= 4) {
          const digit = high >> shift & 15;
          out[at++] = ZERO + digit + ((9 - digit) >> 31 & letters);
        }
      }
      if (point !== 0) out[at++] = POINT;
      putSmall(out, at, at += places, low);
    } else {
      at = printField(out, at, directive, args);
      continue;
    }
    while (at < fieldEnd) out[at++] = SPACE;
  }
  return after.bytes.length === 0 ? at : putBytes(out, at, after.bytes, 0, after.bytes.length);
}
