// The number scanners read bytes alone, which keeps them fast. This brings strings to them.

import { POINT } from "./ascii.ts";
import { field } from "./number_field.ts";
import { scanFloat } from "./scan_float.ts";
import { scanInteger } from "./scan_integer.ts";
import type { Bytes } from "./units.ts";

/** In place of an integer's base: a float, rounded to binary64 or to binary32. */
export const DOUBLE = -64, SINGLE = -32;

const scratch = /* @__PURE__ */ new Uint8Array(32);

/** Scans a number into `field`. `base` is that of an integer, or `DOUBLE` or `SINGLE`. */
export function scanNumber(input: Bytes, start: number, limit: number, base: number): void {
  if (typeof input === "string") scanCopy(input, start, limit, base);
  else scanBytes(input, start, limit, base);
}

function scanBytes(bytes: Uint8Array, start: number, limit: number, base: number): void {
  if (base >= 0) scanInteger(bytes, start, limit, base);
  else scanFloat(bytes, start, limit, base === SINGLE, POINT);
}

/** Copies a little of `text`, and more only if the number fills the copy. */
function scanCopy(text: string, start: number, limit: number, base: number): void {
  for (let bytes = scratch;; bytes = new Uint8Array(8 * bytes.length)) {
    const most = Math.min(bytes.length, limit - start);
    let count = 0;
    for (; count < most; count++) {
      const unit = text.charCodeAt(start + count);
      if (unit < 0x28 || unit > 0x7a) break; // Any number is made of "(" to "z".
      bytes[count] = unit;
    }
    scanBytes(bytes, 0, count, base);
    if (field.stop < bytes.length) break;
  }
  field.end += start;
  field.stop += start;
  field.digits = start + (base >= 0 ? field.digits : 0);
}
