// The quotes and escapes of `%q`.

import { BACKSLASH, QUOTE } from "../../internal/ascii.ts";
import { type Bytes, unitAt } from "../../internal/units.ts";

/**
 * Where quoted text that goes on at `index` stops: at its closing quote, at a NUL if that ends the
 * input, at a backslash that is the last unit, or at `end`.
 */
export function quotedEnd(input: Bytes, index: number, end: number, nulEnds: boolean): number {
  for (; index < end; index++) {
    const unit = unitAt(input, index);
    if (unit === QUOTE || (unit === 0 && nulEnds)) break;
    if (unit !== BACKSLASH) continue;
    if (index + 1 === end) break;
    if (unitAt(input, index + 1) !== 0) index++;
  }
  return index;
}

export function unescape(text: string): string {
  return text.includes("\\") ? text.replace(/\\(["\\])/g, "$1") : text;
}
