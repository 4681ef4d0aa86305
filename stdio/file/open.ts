import { checkArray, checkBytes, wrongType } from "../../internal/arguments.ts";
import type { Bytes } from "../../internal/units.ts";
import { toBytes } from "../../internal/utf8.ts";
import { isChunkStream } from "../_chunk_source.ts";
import { toLimit } from "../_limit.ts";
import { AsyncDriver } from "./_async_driver.ts";
import { BufferDevice } from "./_buffer_device.ts";
import { refusal, toIOError } from "./_causes.ts";
import { openDevice } from "./_host.ts";
import { MemoryDevice } from "./_memory_device.ts";
import { type Mode, parseMode } from "./_mode.ts";
import { SyncDriver } from "./_sync_driver.ts";
import type { AsyncFile, ChunkStream, Device, FileOptions, MemoryFile, SyncFile } from "./types.ts";

/** Sorts out the arguments of a function whose mode may be left out. */
function modeAndLimit(
  second: string | FileOptions = {},
  third: FileOptions = {},
): [Mode | undefined, number] {
  if (typeof second === "string") return [parseMode(second), toLimit(third.limit)];
  return [undefined, toLimit(second.limit)];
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
  stream: ChunkStream | WritableStream<Uint8Array>,
  options?: FileOptions,
): AsyncFile;
/** The same with C's mode, which must suit the direction of the stream. */
export function fdopen(
  stream: ChunkStream | WritableStream<Uint8Array>,
  mode: string,
  options?: FileOptions,
): AsyncFile;
/** The same on a device. With `"a"` writes go to the end, and `ftell` counts from the beginning. */
export function fdopen(device: Device, mode: string, options?: FileOptions): SyncFile;
/** Makes a fully buffered synchronous file of anything with `readSync` or `writeSync`. */
export function fdopen(device: Device, options?: FileOptions): SyncFile;
export function fdopen(
  target: object,
  second?: string | FileOptions,
  third?: FileOptions,
): SyncFile | AsyncFile {
  const [mode, limit] = modeAndLimit(second, third);
  if (isChunkStream(target) || target instanceof WritableStream) {
    checkDirections(mode, isChunkStream(target), target instanceof WritableStream);
    return new AsyncDriver(target, limit);
  }
  const device: Device = Object(target);
  const canRead = typeof device.readSync === "function";
  const canWrite = typeof device.writeSync === "function";
  if (!canRead && !canWrite) {
    const expected =
      "a stream (such as x.readable), an AsyncIterable, or have readSync or writeSync";
    throw wrongType("the first argument", expected, target);
  }
  checkDirections(mode, canRead, canWrite);
  const { read: readable = canRead, write: writable = canWrite, append } = mode ?? {};
  return new SyncDriver(device, {
    name: "the file",
    limit,
    buffering: "full",
    readable,
    writable,
    append,
  });
}

function checkDirections(mode: Mode | undefined, canRead: boolean, canWrite: boolean): void {
  const lacking = mode?.read && !canRead ? "read" : mode?.write && !canWrite ? "written" : "";
  if (lacking === "") return;
  throw toIOError("cannot open", "the file", refusal("EINVAL", `it cannot be ${lacking}`));
}

function memoryFile(device: Device, { read, write, append }: Mode, limit: number): SyncDriver {
  return new SyncDriver(device, {
    name: "the memory file",
    limit,
    buffering: "none",
    readable: read,
    writable: write,
    append,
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
export function fmemopen(dest: Uint8Array, mode: string, options?: FileOptions): SyncFile;
/** A string can only be read. */
export function fmemopen(input: Bytes, mode: "r" | "rb", options?: FileOptions): SyncFile;
/** With no mode, it reads. */
export function fmemopen(input: Bytes, options?: FileOptions): SyncFile;
export function fmemopen(
  input: Bytes,
  second?: string | FileOptions,
  third?: FileOptions,
): SyncFile {
  const [mode = parseMode("r"), limit] = modeAndLimit(second, third);
  if (mode.write) checkArray(input as Uint8Array, "dest");
  else checkBytes(input, "input");
  return memoryFile(new BufferDevice(toBytes(input), mode), mode, limit);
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
  const device = new MemoryDevice();
  const file = memoryFile(device, parseMode("w"), toLimit());
  return Object.assign(file, {
    bytes() {
      file.flush();
      return device.contents();
    },
  });
}
