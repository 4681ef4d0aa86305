import { checkBytes, describe, wrongType } from "../../internal/arguments.ts";
import type { Bytes } from "../../internal/units.ts";
import { toBytes } from "../../internal/utf8.ts";
import { isByteStream } from "../_chunk_source.ts";
import { toLimit } from "../_limit.ts";
import { AsyncDriver } from "./_async_driver.ts";
import { openDevice, type OpenOptions } from "./_host.ts";
import { toIOError } from "./_causes.ts";
import { MemoryDevice } from "./_memory_device.ts";
import { SyncDriver } from "./_sync_driver.ts";
import type { AsyncFile, Device, FileOptions, MemoryFile, SyncFile } from "./types.ts";

function parseMode(mode: string): OpenOptions {
  if (typeof mode !== "string") throw wrongType("mode", "a string", mode);
  if (!/^(?!.*(.).*\1)(r[+b]*|[wa][+bx]*)$/.test(mode)) {
    const expected = '"r", "w" or "a", then any of "+", "b" and (except with "r") "x"';
    throw new RangeError(`mode must be ${expected}, but is ${describe(mode)}`);
  }
  const update = mode.includes("+");
  return {
    read: mode[0] === "r" || update,
    write: mode[0] !== "r" || update,
    append: mode[0] === "a",
    create: mode[0] !== "r",
    truncate: mode[0] === "w",
    createNew: mode.includes("x"),
  };
}

/**
 * Opens a file by path. `mode` is `r`, `w` or `a`, then any of `+`, `b` and `x`. With `+`, reading,
 * writing and seeking mix in any order. A failure throws `IOError`.
 *
 * @example
 * ```ts
 * import { fopen, fprintf, fscanf, rewind } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * const path = Deno.makeTempFileSync();
 * {
 *   using file = fopen(path, "w+");
 *   fprintf(file, "%d apples\n", 3);
 *   rewind(file);
 *   assertEquals(fscanf(file, "%d %s").values, [3, "apples"]);
 * }
 * Deno.removeSync(path);
 * ```
 */
export function fopen(path: string | URL, mode: string, options: FileOptions = {}): SyncFile {
  if (typeof path !== "string" && !(path instanceof URL)) {
    throw wrongType("path", "a string or a URL", path);
  }
  const flags = parseMode(mode);
  const limit = toLimit(options.limit);
  const name = `"${path}"`;
  let device: Device;
  try {
    device = openDevice(path, flags);
  } catch (cause) {
    throw toIOError("cannot open", name, cause, String(path));
  }
  const { read: readable, write: writable, append } = flags;
  const buffering = "full";
  return new SyncDriver(device, {
    name,
    path: String(path),
    limit,
    buffering,
    readable,
    writable,
    append,
  });
}

/**
 * Makes an asynchronous file of a stream, which stays locked until `fclose`. It writes at once,
 * until `setvbuf` says otherwise.
 *
 * @example
 * ```ts
 * import { fdopen, fscanf } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * await using file = fdopen(new Response("3 4").body!);
 * assertEquals((await fscanf(file, "%d %d")).values, [3, 4]);
 * ```
 */
export function fdopen(
  stream: ReadableStream<Uint8Array> | AsyncIterable<Uint8Array> | WritableStream<Uint8Array>,
  options?: FileOptions,
): AsyncFile;
/** Makes a fully buffered synchronous file of anything with `readSync` or `writeSync`. */
export function fdopen(device: Device, options?: FileOptions): SyncFile;
export function fdopen(target: object, options: FileOptions = {}): SyncFile | AsyncFile {
  const limit = toLimit(options.limit);
  if (isByteStream(target) || target instanceof WritableStream) {
    return new AsyncDriver(target, limit);
  }
  const device: Device = Object(target);
  const readable = typeof device.readSync === "function";
  const writable = typeof device.writeSync === "function";
  if (!readable && !writable) {
    const expected =
      "a stream (such as x.readable), an AsyncIterable, or have readSync or writeSync";
    throw wrongType("the first argument", expected, target);
  }
  return new SyncDriver(device, { name: "the file", limit, buffering: "full", readable, writable });
}

function memoryFile(device: MemoryDevice, writable: boolean, limit?: number): SyncDriver {
  return new SyncDriver(device, {
    name: "the memory file",
    limit: toLimit(limit),
    buffering: "none",
    readable: !writable,
    writable,
  });
}

/**
 * A synchronous file that reads `input`, in which a NUL is data.
 *
 * @example
 * ```ts
 * import { fgetc, fmemopen } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(fgetc(fmemopen("A")), 65);
 * ```
 */
export function fmemopen(input: Bytes, options: FileOptions = {}): SyncFile {
  checkBytes(input, "input");
  return memoryFile(new MemoryDevice(toBytes(input)), false, options.limit);
}

/**
 * A synchronous file that collects what is written to it.
 *
 * @example
 * ```ts
 * import { fprintf, fromCstr, open_memstream } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * const file = open_memstream();
 * for (const n of [1, 2, 3]) fprintf(file, "[%d]", n);
 * assertEquals(fromCstr(file.bytes()), "[1][2][3]");
 * ```
 */
export function open_memstream(): MemoryFile {
  const device = new MemoryDevice(new Uint8Array(0));
  const file = memoryFile(device, true);
  return Object.assign(file, {
    bytes() {
      file.flush();
      return device.contents();
    },
  });
}
