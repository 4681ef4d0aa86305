import type { Bytes } from "../../internal/units.ts";
import type { Literal } from "./_plan.ts";

/** Where the engine prints to. Lengths count what the sink counts: bytes, or code points. */
export interface Sink {
  literal(literal: Literal): void;
  ascii(text: string): void;
  /** `count` times one ASCII character. A count below 1 prints nothing. */
  fill(character: " " | "0", count: number): void;
  /** A safe integer in `count` decimal digits, with leading zeros if it has fewer. */
  decimal(value: number, count: number): void;
  /** The length that {@link text} would print. */
  measure(value: Bytes, most: number, wide: boolean): number;
  /** A C string, cut to `most` unless that is −1; between characters if `wide`. */
  text(value: Bytes, most: number, wide: boolean): void;
  /** The text that `%c` prints for `value`. */
  character(value: number | string, wide: boolean): Bytes;
}
