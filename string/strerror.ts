import { wrongType } from "../internal/arguments.ts";
import { knownMessage } from "../internal/errno.ts";

/**
 * Gives C's message for an error.
 *
 * @param code A name such as `"ENOENT"`, or an error's number on Linux.
 * @returns The message, or `"Unknown error …"`.
 * @throws {TypeError} If `code` is neither a string nor an integer.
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
