import { pooled } from "../../internal/pool.ts";
import { printToBytes } from "../print/_to_bytes.ts";
import type { CallArguments, PrintFormat } from "../print/types.ts";
import { call } from "./_buffered_file.ts";
import { stdout } from "./standard.ts";
import type { AnyFile, Outcome } from "./types.ts";

function printToFile<File extends AnyFile>(file: File, format: string, args: readonly unknown[]) {
  return call(file, (file) => {
    const bytes = printToBytes(format, args, pooled);
    return file.write(bytes, bytes.length);
  });
}

/**
 * Formats to a file, and gives the number of bytes written. Widths and precisions count bytes.
 *
 * @example
 * ```ts
 * import { fprintf, open_memstream } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(fprintf(open_memstream(), "%5.1f\n", 2.25), 6);
 * ```
 */
export function fprintf<File extends AnyFile, Format extends string>(
  file: File,
  format: PrintFormat<Format>,
  ...args: CallArguments<Format>
): Outcome<File, number> {
  return printToFile(file, format, args);
}

/**
 * {@link fprintf} with its arguments in an array.
 *
 * @example
 * ```ts
 * import { open_memstream, vfprintf } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(vfprintf(open_memstream(), "%s=%d", ["n", 1]), 3);
 * ```
 */
export function vfprintf<File extends AnyFile, Format extends string>(
  file: File,
  format: PrintFormat<Format>,
  args: Readonly<CallArguments<Format>>,
): Outcome<File, number> {
  return printToFile(file, format, args);
}

/**
 * {@link fprintf} on standard output.
 *
 * @example
 * ```ts
 * import { printf } from "@cstd/libc";
 *
 * printf("%-8s %6.2f\n", "total", 19.5);
 * ```
 */
export function printf<Format extends string>(
  format: PrintFormat<Format>,
  ...args: CallArguments<Format>
): number {
  return printToFile(stdout, format, args);
}

/**
 * {@link printf} with its arguments in an array.
 *
 * @example
 * ```ts
 * import { vprintf } from "@cstd/libc";
 *
 * vprintf("%d of %d\n", [1, 3]);
 * ```
 */
export function vprintf<Format extends string>(
  format: PrintFormat<Format>,
  args: Readonly<CallArguments<Format>>,
): number {
  return printToFile(stdout, format, args);
}
