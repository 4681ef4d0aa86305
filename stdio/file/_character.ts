import { toByte } from "../../internal/arguments.ts";

/** The `c` of `fputc` and `ungetc`. As in C, any integer is converted to an `unsigned char`. */
export function toUnsignedChar(c: number | string): number {
  return typeof c === "number" && Number.isInteger(c) ? c & 0xff : toByte(c);
}
