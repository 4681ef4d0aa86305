/**
 * A failed open, read, write, seek or close. `cause` is the error of the host or the stream.
 *
 * @example
 * ```ts
 * import { fmemopen, fputs, IOError } from "@cstd/libc";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * assertEquals(assertThrows(() => fputs("x", fmemopen("")), IOError).code, "EBADF");
 * ```
 */
export class IOError extends Error {
  /** Always `"IOError"`. */
  override readonly name = "IOError";
  /** C's name for the error, such as `"ENOENT"`, or `"EIO"` if there is no better one. */
  readonly code: string;
  /** The path given to `fopen`, if the file has one. */
  readonly path: string | undefined;

  /** An error with `message` and `code`. */
  constructor(message: string, code: string, options: { path?: string; cause?: unknown } = {}) {
    super(message, options);
    this.code = code;
    this.path = options.path;
  }
}
