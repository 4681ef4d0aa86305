import { wrongType } from "../internal/arguments.ts";
import { knownMessage } from "../internal/errno.ts";

/**
 * C's message for an error, given by name or by its number on Linux.
 *
 * @example
 * ```ts
 * import { strerror } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(strerror("ENOENT"), "No such file or directory");
 * assertEquals(strerror(13), "Permission denied");
 * ```
 */
export function strerror(code: string | number): string {
  if (typeof code !== "string" && !Number.isInteger(code)) {
    throw wrongType("code", 'a name such as "ENOENT", or an integer', code);
  }
  return knownMessage(code) ?? `Unknown error ${code}`;
}
