import type { ScanFormat, ScanValues } from "../scan/types.ts";
import { scanLines } from "./scan_lines.ts";
import type { TextOptions } from "./types.ts";

/**
 * `scanLines` for `pipeThrough`: bytes in, one tuple a line out. It stays at most one chunk
 * ahead of its reader.
 *
 * @example
 * ```ts
 * import { ScanStream } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * const points = new Response("1,2\n3,4\n").body!.pipeThrough(new ScanStream("%d,%d"));
 * assertEquals(await Array.fromAsync(points), [[1, 2], [3, 4]]);
 * ```
 */
export class ScanStream<Format extends string> {
  /** Takes the bytes. */
  readonly writable: WritableStream<Uint8Array>;
  /** Gives the records. */
  readonly readable: ReadableStream<ScanValues<Format>>;

  /** Takes the format and the options of `scanLines`. */
  constructor(format: ScanFormat<Format>, options: TextOptions = {}) {
    // A TransformStream would drop the records that it has queued when a later line fails.
    const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
    const records = scanLines<Format>(readable, format, options)[Symbol.asyncIterator]();
    let cancelled = false;
    this.writable = writable;
    this.readable = new ReadableStream<ScanValues<Format>>({
      async pull(controller) {
        const next = await records.next();
        if (cancelled) return;
        if (next.done) controller.close();
        else controller.enqueue(next.value);
      },
      async cancel(reason) {
        cancelled = true;
        await records.return?.(reason);
      },
    }, { highWaterMark: 0 });
  }
}
