/**
 * The text handling of `stdlib.h`: numbers from text, and suboptions.
 * @module
 */

export type { Bytes, Piece } from "../internal/units.ts";
export type { Conversion } from "./conversion.ts";
export { getsubopt, type Suboption } from "./getsubopt.ts";
export { atof, strtod, strtof, strtold } from "./strtod.ts";
export { atoi, atol, atoll, strtoi, strtol, strtoll, strtoul, strtoull } from "./strtol.ts";
