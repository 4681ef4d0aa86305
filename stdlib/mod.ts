/**
 * The text handling of `stdlib.h`: numbers from text, and suboptions.
 * @module
 */

export type { Bytes, Piece } from "../internal/units.ts";
export type { Conversion } from "./conversion.ts";
export * from "./getsubopt.ts";
export * from "./strtod.ts";
export * from "./strtol.ts";
