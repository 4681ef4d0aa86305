import { decodeAscii } from "../../internal/utf8.ts";
import { checkArguments } from "./_check.ts";
import { print } from "./_engine.ts";
import { printPlans } from "./_plan.ts";
import { printQuickly, suitsQuick } from "./_quick.ts";
import { StringSink } from "./_string_sink.ts";
import type { PrintArguments, PrintFormat } from "./types.ts";

let scratch: Uint8Array | undefined;

function printToString(format: string, args: readonly unknown[]): string {
  const plan = printPlans.get(format);
  if (suitsQuick(plan, args)) {
    // In ASCII a byte is a code point, and one string costs less to make than many joined.
    scratch ??= new Uint8Array(256);
    const end = printQuickly(plan, args, scratch, 0, scratch.length);
    if (end >= 0) return decodeAscii(scratch, 0, end);
  }
  checkArguments(plan, args, false);
  const sink = new StringSink();
  print(sink, plan, args);
  return sink.output;
}

/**
 * Formats to a string. The arguments of a literal format are checked at compile time. Widths and
 * precisions of `%s` and `%c` count code points.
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
  ...args: PrintArguments<Format>
): string {
  return printToString(format, args);
}

/**
 * {@link sprintf} with its arguments in an array.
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
  args: Readonly<PrintArguments<Format>>,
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
