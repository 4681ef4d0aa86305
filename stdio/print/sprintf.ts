import { printToString } from "./_to_string.ts";
import type { CallArguments, PrintFormat } from "./types.ts";

/**
 * Prints formatted text to a string. Widths and precisions of `%s` and `%c` count code points.
 *
 * @param format A `printf` format. If it is a literal, the arguments are checked at compile time.
 * @param args The values to print, or one object if the format has names.
 * @returns The text.
 * @throws {FormatError} If `format` is malformed.
 * @throws {TypeError | RangeError} If an argument does not suit its conversion.
 *
 * @example
 * ```ts
 * import { sprintf } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sprintf("%-5s|%6.2f|%#x", "né", 3.14159, 255), "né   |  3.14|0xff");
 * ```
 */
export function sprintf<Format extends string>(
  format: PrintFormat<Format>,
  ...args: CallArguments<Format>
): string {
  return printToString(format, args);
}

/**
 * {@link sprintf} with its arguments in an array.
 *
 * @param format A `printf` format. If it is a literal, the arguments are checked at compile time.
 * @param args The values to print, in an array.
 * @returns The text.
 * @throws {FormatError} If `format` is malformed.
 * @throws {TypeError | RangeError} If an argument does not suit its conversion.
 *
 * @example
 * ```ts
 * import { vsprintf } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(vsprintf("%02d:%02d", [9, 5]), "09:05");
 * ```
 */
export function vsprintf<Format extends string>(
  format: PrintFormat<Format>,
  args: Readonly<CallArguments<Format>>,
): string {
  return printToString(format, args);
}

/**
 * The same as {@link sprintf}.
 *
 * @example
 * ```ts
 * import { swprintf } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(swprintf("%c", 0x20ac), "€");
 * ```
 */
export const swprintf: typeof sprintf = sprintf;

/**
 * The same as {@link vsprintf}.
 *
 * @example
 * ```ts
 * import { vswprintf } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(vswprintf("%.1s", ["éa"]), "é");
 * ```
 */
export const vswprintf: typeof vsprintf = vsprintf;
