import { checkCount, describe } from "../../internal/arguments.ts";
import { SEEK_END, SEEK_SET } from "../constants.ts";
import { type BufferedFile, bufferedFile, call } from "./_buffered_file.ts";
import type { AnyFile, Buffering, Outcome, SyncFile } from "./types.ts";
import { flushAll } from "./_unflushed.ts";

/**
 * Writes what is buffered. With no file, it flushes every synchronous one. Like `setvbuf`, `fseek`
 * and `fclose`, it gives C's 0 for success, and throws otherwise.
 *
 * @example
 * ```ts
 * import { fflush, stdout } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(fflush(stdout), 0);
 * ```
 */
export function fflush<File extends AnyFile>(file: File): Outcome<File, 0>;
/** With no file, the result is a plain 0, whatever kind of file might have been there. */
export function fflush<File extends AnyFile = SyncFile>(file?: File | null): Outcome<File, 0> | 0;
export function fflush(file?: AnyFile | null): Outcome<AnyFile, 0> {
  if (file !== undefined && file !== null) return call(file, (file) => file.flush());
  flushAll();
  return 0;
}

/**
 * Sets when output is written. It may be called at any time, and flushes first.
 *
 * @example
 * ```ts
 * import { open_memstream, setvbuf } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(setvbuf(open_memstream(), "line"), 0);
 * ```
 */
export function setvbuf<File extends AnyFile>(file: File, mode: Buffering): Outcome<File, 0> {
  return call(file, (file) => {
    if (mode === "full" || mode === "line" || mode === "none") return file.flush(mode);
    throw new RangeError(`mode must be "full", "line" or "none", but is ${describe(mode)}`);
  });
}

/**
 * Flushes the file, and closes or cancels what it was opened on, even if the flush fails. Any later
 * use throws `TypeError`.
 *
 * @example
 * ```ts
 * import { fclose, fdopen } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * const { body } = new Response("unread");
 * await fclose(fdopen(body!));
 * assertEquals(body!.locked, false);
 * ```
 */
export function fclose<File extends AnyFile>(file: File): Outcome<File, 0> {
  return call(file, (file) => file.close());
}

/**
 * Moves to `offset` bytes from `SEEK_SET`, `SEEK_CUR` or `SEEK_END`. A stream cannot, and throws.
 *
 * @example
 * ```ts
 * import { fgetc, fmemopen, fseek, SEEK_END } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * const file = fmemopen("ABC");
 * fseek(file, -1, SEEK_END);
 * assertEquals(fgetc(file), 67);
 * ```
 */
export function fseek<File extends AnyFile>(
  file: File,
  offset: number | bigint,
  whence: number,
): Outcome<File, 0> {
  return call(file, (file) => {
    const distance = typeof offset === "bigint" ? Number(offset) : offset;
    checkCount(distance, "offset", Number.MAX_SAFE_INTEGER, Number.MIN_SAFE_INTEGER);
    checkCount(whence, "whence (SEEK_SET, SEEK_CUR or SEEK_END)", SEEK_END);
    return file.seek(distance, whence);
  });
}

/**
 * Moves to the beginning, and clears both indicators.
 *
 * @example
 * ```ts
 * import { fgetc, fmemopen, rewind } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * const file = fmemopen("A");
 * fgetc(file);
 * rewind(file);
 * assertEquals(fgetc(file), 65);
 * ```
 */
export function rewind<File extends AnyFile>(file: File): Outcome<File, void> {
  return call(file, (file) => {
    file.seek(0, SEEK_SET); // It throws for an asynchronous file.
    file.failed = false;
  });
}

function openFile(file: AnyFile): BufferedFile {
  const buffered = bufferedFile(file);
  buffered.checkOpen();
  return buffered;
}

/**
 * The position in the file. On a stream it counts the bytes read or written so far.
 *
 * @example
 * ```ts
 * import { fmemopen, ftell, getline } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * const file = fmemopen("one\ntwo\n");
 * getline(file);
 * assertEquals(ftell(file), 4);
 * ```
 */
export function ftell(file: AnyFile): number {
  return openFile(file).position;
}

/**
 * Whether a read has met the end. Until that is cleared, reads do not try again.
 *
 * @example
 * ```ts
 * import { feof, fgetc, fmemopen } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * const file = fmemopen("");
 * assertEquals([feof(file), fgetc(file), feof(file)], [false, -1, true]);
 * ```
 */
export function feof(file: AnyFile): boolean {
  return openFile(file).eof;
}

/**
 * Whether a read or a write has failed.
 *
 * @example
 * ```ts
 * import { ferror, fmemopen } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ferror(fmemopen("")), false);
 * ```
 */
export function ferror(file: AnyFile): boolean {
  return openFile(file).failed;
}

/**
 * Clears both indicators, so that a file that has grown can be read on.
 *
 * @example
 * ```ts
 * import { clearerr, feof, fgetc, fmemopen } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * const file = fmemopen("");
 * fgetc(file);
 * clearerr(file);
 * assertEquals(feof(file), false);
 * ```
 */
export function clearerr(file: AnyFile): void {
  const buffered = openFile(file);
  buffered.eof = buffered.failed = false;
}
