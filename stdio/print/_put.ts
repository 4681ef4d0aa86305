// The pieces of printed output. Each function stores at `at` and gives where it ends. None checks
// for room: a typed array ignores a store past its end, which is just what `snprintf` needs.

import { SPACE, ZERO } from "../../internal/ascii.ts";

/** Up to this many bytes, a loop is quicker than a call to `set` or `fill`. */
const SHORT = 32;

export function putBytes(
  out: Uint8Array,
  at: number,
  source: Uint8Array,
  start: number,
  end: number,
): number {
  if (end - start > SHORT) return putMany(out, at, source, start, end);
  for (let index = start; index < end; index++) out[at++] = source[index];
  return at;
}

function putMany(
  out: Uint8Array,
  at: number,
  source: Uint8Array,
  start: number,
  end: number,
): number {
  if (at < out.length) out.set(source.subarray(start, Math.min(end, start + out.length - at)), at);
  return at + end - start;
}

/** `count` times `byte`. A count below 1 prints nothing. */
export function putRun(out: Uint8Array, at: number, byte: number, count: number): number {
  const end = at + count;
  if (count > SHORT) {
    out.fill(byte, at, end);
    return end;
  }
  while (at < end) out[at++] = byte;
  return at;
}

export function putAscii(out: Uint8Array, at: number, text: string): number {
  for (let index = 0; index < text.length; index++) out[at++] = text.charCodeAt(index);
  return at;
}

/** A word that stands in for a number, such as `inf`. It is never padded with zeros. */
export function putWord(out: Uint8Array, at: number, word: string, width: number): number {
  const end = putAscii(out, putRun(out, at, SPACE, width - word.length), word);
  return putRun(out, end, SPACE, -width - word.length);
}

/**
 * What comes before the `length` characters of a number: padding, the byte `sign` unless that is 0,
 * and "0" with the byte `prefix` unless that is 0. A negative `width` pads nothing here.
 */
export function openNumber(
  out: Uint8Array,
  at: number,
  sign: number,
  prefix: number,
  length: number,
  width: number,
  zeros: boolean,
): number {
  const hasSign = +(sign !== 0);
  const padding = width - length - hasSign - (prefix !== 0 ? 2 : 0);
  if (padding > 0 && !zeros) at = putRun(out, at, SPACE, padding);
  out[at] = sign; // With no sign a digit takes this place, and no branch is mispredicted.
  at += hasSign;
  if (prefix !== 0) {
    out[at++] = ZERO;
    out[at++] = prefix;
  }
  return padding > 0 && zeros ? putRun(out, at, ZERO, padding) : at;
}
