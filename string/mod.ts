/**
 * `string.h`, `ctype.h` and `libgen.h`: searching, comparing, copying, tokens and paths.
 *
 * A C string ends at its first NUL or at the end of its array. An offset counts from the beginning
 * of the input, and "not found" is −1. A `start` or `n` that is negative or fractional, or that
 * would reach outside an array, is a `RangeError`.
 * @module
 */

export type { Bytes, Piece } from "../internal/units.ts";
export * from "./compare.ts";
export * from "./convert.ts";
export * from "./copy.ts";
export * from "./ctype.ts";
export * from "./measure.ts";
export * from "./paths.ts";
export * from "./pieces.ts";
export * from "./search.ts";
export { strerror } from "./strerror.ts";
export * from "./tokens.ts";
