import { wrongType } from "../internal/arguments.ts";
import { type ByteQueue, CHUNK_SIZE } from "./_byte_queue.ts";

/** A stream of bytes, in chunks of any size. */
export type ByteStream = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

export function isByteStream(value: unknown): value is ByteStream {
  return typeof value === "object" && value !== null &&
    ("getReader" in value || Symbol.asyncIterator in value);
}

type Step = { done?: boolean; value?: unknown };

/** Feeds a queue from a stream, which it holds from construction until {@link cancel}. */
export class ChunkSource {
  private readonly next: () => Step | Promise<Step>;
  private readonly stop: (reason: unknown) => unknown;
  /** What the queue had no room for. */
  private rest: Uint8Array = new Uint8Array(0);
  /** Whether the last chunk was large and came from a stream, which a pending read cannot block. */
  private inBulk = false;
  private readonly isStream: boolean;
  private ahead: Promise<Step> | undefined;
  private failure: { error: unknown } | undefined;

  constructor(source: ByteStream | Uint8Array) {
    this.isStream = "getReader" in source;
    if (source instanceof Uint8Array) {
      this.rest = source;
      this.next = () => ({ done: true });
      this.stop = () => {};
    } else if ("getReader" in source) {
      const reader = source.getReader();
      this.next = () => reader.read();
      this.stop = (reason) => {
        const cancelled = reader.cancel(reason);
        reader.releaseLock();
        return cancelled;
      };
    } else {
      const iterator = source[Symbol.asyncIterator]();
      this.next = () => iterator.next();
      this.stop = () => iterator.return?.();
    }
  }

  /** Adds at least one byte to `queue`, or gives `false` at the end. */
  async fill(queue: ByteQueue): Promise<boolean> {
    // A generator that has thrown says next that it is done, which must not pass for the end.
    if (this.failure) throw this.failure.error;
    try {
      while (this.rest.length === 0) {
        const { done, value } = await (this.ahead ?? this.next());
        this.ahead = undefined;
        if (done) return false;
        if (!(value instanceof Uint8Array)) throw wrongType("each chunk", "a Uint8Array", value);
        this.rest = value;
        this.inBulk = this.isStream && value.length >= CHUNK_SIZE / 2;
      }
    } catch (error) {
      this.failure = { error };
      throw error;
    }
    this.rest = this.rest.subarray(queue.add(this.rest));
    return true;
  }

  /** Asks a source of bulk data for its next chunk, so that it arrives while this one is parsed. */
  readAhead(): void {
    if (!this.inBulk || this.rest.length > 0) return;
    this.ahead ??= Promise.resolve(this.next());
    this.ahead.catch(() => {}); // The next fill reports it.
  }

  async cancel(reason?: unknown): Promise<void> {
    try {
      await this.stop(reason);
    } catch {
      // The stream has failed or is already released; no one wants the rest of it.
    }
  }
}
