import { checkBytes, checkFrom, toByte } from "../internal/arguments.ts";
import { content } from "../internal/c_string.ts";
import { findByte } from "../internal/find_byte.ts";
import { type Bytes, endsAt } from "../internal/units.ts";
import { toBytes } from "../internal/utf8.ts";
import { caselessKey, exactKey, findBytes, type Key } from "./_find_needle.ts";
import { strcspn, strlen } from "./measure.ts";

function findLast(s: Uint8Array, byte: number, start: number, end: number): number {
  while (end > start) if (s[--end] === byte) return end;
  return -1;
}

/**
 * The offset of the first `c` in the string, or of its end if there is none.
 *
 * @example
 * ```ts
 * import { cstr, strchrnul } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(strchrnul(cstr("key"), "="), 3);
 * ```
 */
export function strchrnul(s: Uint8Array, c: number | string, start = 0): number {
  checkFrom(s, start);
  const byte = toByte(c);
  let index = start;
  while (index < s.length && s[index] !== byte && s[index] !== 0) index++;
  return index;
}

/**
 * The offset of the first `c` in the string, or −1. Searching for 0 finds where the string ends.
 *
 * @example
 * ```ts
 * import { cstr, strchr } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(strchr(cstr("a=b=c"), "=", 2), 3);
 * ```
 */
export function strchr(s: Uint8Array, c: number | string, start = 0): number {
  const index = strchrnul(s, c, start);
  return !endsAt(s, index) || toByte(c) === 0 ? index : -1;
}

/**
 * The offset of the last `c` in the string that begins at `start`, or −1.
 *
 * @example
 * ```ts
 * import { cstr, strrchr } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(strrchr(cstr("/usr/bin/cc"), "/"), 8);
 * ```
 */
export function strrchr(s: Uint8Array, c: number | string, start = 0): number {
  const end = start + strlen(s, start);
  const byte = toByte(c);
  return byte === 0 ? end : findLast(s, byte, start, end);
}

/**
 * The offset of the first `c` in the array, or −1. A NUL is data.
 *
 * @example
 * ```ts
 * import { memchr } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(memchr(Uint8Array.of(0, 7, 7), 7), 1);
 * ```
 */
export function memchr(s: Uint8Array, c: number | string, start = 0): number {
  checkFrom(s, start);
  const index = findByte(s, toByte(c), start, s.length);
  return index < s.length ? index : -1;
}

/**
 * The offset of the last `c` from `start` to the end of the array, or −1. A NUL is data.
 *
 * @example
 * ```ts
 * import { memrchr } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(memrchr(Uint8Array.of(0, 7, 7), 7), 2);
 * ```
 */
export function memrchr(s: Uint8Array, c: number | string, start = 0): number {
  checkFrom(s, start);
  return findLast(s, toByte(c), start, s.length);
}

/**
 * The offset of the first byte of the string that is in `set`, or −1.
 *
 * @example
 * ```ts
 * import { cstr, strpbrk } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(strpbrk(cstr("path?query#top"), "#?"), 4);
 * ```
 */
export function strpbrk(s: Uint8Array, set: Bytes, start = 0): number {
  const index = start + strcspn(s, set, start);
  return endsAt(s, index) ? -1 : index;
}

/** Searches in growing stretches, so that an early match spares looking for the terminator. */
function findInString(s: Uint8Array, needle: Bytes, start: number, key: Key): number {
  checkFrom(s, start);
  checkBytes(needle, "needle");
  const wanted = toBytes(content(needle));
  for (let measured = start;;) {
    const stretch = 64 + 2 * wanted.length + Math.min(measured - start, 32768);
    const goal = Math.min(measured + stretch, s.length);
    const end = findByte(s, 0, measured, goal);
    const found = findBytes(s, wanted, Math.max(start, measured - wanted.length), end, key);
    if (found >= 0 || endsAt(s, end)) return found;
    measured = end;
  }
}

/**
 * The offset of the first `needle` in the string, or −1. It takes linear time at worst.
 *
 * @example
 * ```ts
 * import { cstr, strstr } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(strstr(cstr("one two one"), "one", 1), 8);
 * ```
 */
export function strstr(s: Uint8Array, needle: Bytes, start = 0): number {
  return findInString(s, needle, start, exactKey);
}

/**
 * {@link strstr}, ignoring the case of ASCII letters.
 *
 * @example
 * ```ts
 * import { cstr, strcasestr } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(strcasestr(cstr("Content-Type"), "TYPE"), 8);
 * ```
 */
export function strcasestr(s: Uint8Array, needle: Bytes, start = 0): number {
  return findInString(s, needle, start, caselessKey);
}

/**
 * {@link strstr} for whole arrays: a NUL is data, in `s` and in `needle`.
 *
 * @example
 * ```ts
 * import { memmem } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(memmem(Uint8Array.of(1, 0, 0, 2), Uint8Array.of(0, 2)), 2);
 * ```
 */
export function memmem(s: Uint8Array, needle: Bytes, start = 0): number {
  checkFrom(s, start);
  checkBytes(needle, "needle");
  return findBytes(s, toBytes(needle), start, s.length, exactKey);
}
