// Passes quickly over the equal bytes with which two inputs begin.

import * as byteWords from "../internal/byte_words.ts";
import { type Bytes, lowerCase, unitAt } from "../internal/units.ts";

const { TOP_BITS, zeroBytes } = byteWords;

/** Below this many bytes, making views of words costs more than it saves. */
const WORDS_PAY_FROM = 96;

export type Equality = "memory" | "string" | "caseless";

/**
 * A count of at most `most` leading units that are equal, and each one byte of UTF-8 if either
 * input is a string. Except in `"memory"`, none is a NUL. It may stop short of the first
 * difference.
 */
export function equalPrefix(a: Bytes, b: Bytes, most: number, equality: Equality): number {
  const end = Math.min(a.length, b.length, most);
  const areArrays = typeof a !== "string" && typeof b !== "string";
  const near = areArrays && end > 2 * WORDS_PAY_FROM ? WORDS_PAY_FROM : end;
  const lowest = equality === "memory" ? 0 : 1, highest = areArrays ? 0xff : 0x7f;
  let index = 0;
  for (; index < near; index++) {
    const x = unitAt(a, index), y = unitAt(b, index);
    if (x !== y && !(equality === "caseless" && lowerCase(x) === lowerCase(y))) return index;
    if (x < lowest || x > highest) return index;
  }
  return areArrays && near < end ? equalWords(viewOf(a), viewOf(b), index, end, equality) : index;
}

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function equalWords(
  a: DataView,
  b: DataView,
  index: number,
  end: number,
  equality: Equality,
): number {
  const nulBits = equality === "memory" ? 0 : TOP_BITS, caseless = equality === "caseless";
  for (; index + 8 <= end; index += 8) {
    const x0 = a.getInt32(index, true), x1 = a.getInt32(index + 4, true);
    const y0 = b.getInt32(index, true), y1 = b.getInt32(index + 4, true);
    if (((zeroBytes(x0) | zeroBytes(x1)) & nulBits) !== 0) break;
    if (((x0 ^ y0) | (x1 ^ y1)) === 0) continue;
    if (!caseless || lowerWord(x0) !== lowerWord(y0) || lowerWord(x1) !== lowerWord(y1)) break;
  }
  return index;
}

/**
 * Four bytes in lower case: the sums carry into a byte's top bit from "A" on, and from after "Z"
 * on.
 */
function lowerWord(word: number): number {
  const low = word & ~TOP_BITS;
  return word | ((low + 0x3f3f3f3f) & ~(low + 0x25252525) & ~word & TOP_BITS) >>> 2;
}
