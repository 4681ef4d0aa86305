import { knownMessage } from "../../string/strerror.ts";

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

/** For Deno's errors that carry no `code`. */
const CODES_BY_NAME: Readonly<Record<string, string | undefined>> = {
  AlreadyExists: "EEXIST",
  BadResource: "EBADF",
  BrokenPipe: "EPIPE",
  ConnectionReset: "ECONNRESET",
  Interrupted: "EINTR",
  IsADirectory: "EISDIR",
  NotCapable: "EACCES",
  NotFound: "ENOENT",
  PermissionDenied: "EACCES",
  WouldBlock: "EAGAIN",
};

/** The `errno` name that an error has or stands for. */
export function codeOf(error: unknown): string | undefined {
  const { code, name } = Object(error);
  return typeof code === "string" && knownMessage(code) ? code : CODES_BY_NAME[String(name)];
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A cause that stands for an `errno`. */
export function refusal(code: string, message: string): Error {
  return Object.assign(new Error(message), { code });
}

/** `action` is such as "cannot read". */
export function toIOError(action: string, name: string, cause: unknown, path?: string): IOError {
  const code = codeOf(cause);
  // The host's message repeats the path and adds a number, unless it has something else to say.
  const fromSystem = code !== undefined && /\(os error \d+\)|^E[A-Z]+: /.test(messageOf(cause));
  const detail = fromSystem ? knownMessage(code) : messageOf(cause);
  return new IOError(`${action} ${name}: ${detail}`, code ?? "EIO", { path, cause });
}
