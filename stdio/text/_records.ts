import { checkCount, describe, isBytes, wrongType } from "../../internal/arguments.ts";
import { isChunkStream } from "../_chunk_source.ts";
import { toLimit } from "../_limit.ts";
import { LineReader } from "./_line_reader.ts";
import type { Records, TextOptions, TextSource } from "./types.ts";

/** Makes an item of the current line, or gives `undefined` to pass over it. */
type Convert<Item> = (reader: LineReader) => Item | undefined;

function checkOptions(options: TextOptions): void {
  if (typeof options !== "object" || options === null) {
    throw wrongType("options", "an object", options);
  }
  const { encoding, skip = 0, comment, limit, signal, onError } = options;
  checkCount(skip, "skip");
  toLimit(limit);
  if (comment !== undefined && typeof comment !== "string") {
    throw wrongType("comment", "a string", comment);
  }
  if (comment === "") {
    throw new RangeError("comment must not be empty: every line begins with that");
  }
  if (signal !== undefined && !(signal instanceof AbortSignal)) {
    throw wrongType("signal", "an AbortSignal", signal);
  }
  if (onError !== undefined && typeof onError !== "function") {
    throw wrongType("onError", "a function", onError);
  }
  try {
    new TextDecoder(encoding);
  } catch (cause) {
    const expected = 'a WHATWG label such as "windows-1252"';
    throw new RangeError(`encoding must be ${expected}, but is ${describe(encoding)}`, { cause });
  }
}

export class LineRecords<Item> implements Records<Item> {
  private readonly source: TextSource;
  private readonly options: TextOptions;
  private readonly convert: Convert<Item>;
  private used = false;

  constructor(source: TextSource, options: TextOptions, convert: Convert<Item>) {
    if (!isBytes(source) && !isChunkStream(source)) {
      const expected = "a ReadableStream, an AsyncIterable, a Uint8Array or a string";
      throw wrongType("source", expected, source);
    }
    checkOptions(options);
    this.source = source;
    this.options = { ...options };
    this.convert = convert;
  }

  private open(): LineReader {
    if (this.used) throw new TypeError("the records of a stream can be read only once");
    this.used = !isBytes(this.source);
    return new LineReader(this.source, this.options);
  }

  async forEach(visit: (item: Item, line: number) => unknown): Promise<void> {
    if (typeof visit !== "function") throw wrongType("visit", "a function", visit);
    const reader = this.open();
    try {
      do {
        let waiting: Promise<unknown> | undefined;
        while ((waiting = visitReady(reader, this.convert, visit)) !== undefined) await waiting;
      } while (await reader.fill());
    } finally {
      await reader.close();
    }
  }

  async toArray(): Promise<Item[]> {
    const items: Item[] = [];
    await this.forEach((item) => void items.push(item));
    return items;
  }

  [Symbol.asyncIterator](): RecordIterator<Item> {
    return new RecordIterator(this.open(), this.convert);
  }
}

function nextReady<Item>(reader: LineReader, convert: Convert<Item>): Item | undefined {
  while (reader.advance()) {
    const item = convert(reader);
    if (item !== undefined) return item;
  }
}

/** Visits the items at hand, but stops to give a promise that `visit` returns. */
function visitReady<Item>(
  reader: LineReader,
  convert: Convert<Item>,
  visit: (item: Item, line: number) => unknown,
): Promise<unknown> | undefined {
  for (let item; (item = nextReady(reader, convert)) !== undefined;) {
    const result = visit(item, reader.line);
    if (result !== undefined && result instanceof Promise) return result;
  }
}

/** Written out, as an async generator would cost several promises for each item. */
class RecordIterator<Item> implements AsyncIterableIterator<Item> {
  private readonly reader: LineReader;
  private readonly convert: Convert<Item>;
  private done = false;
  /** Settles when the call that is waiting for input has its answer. */
  private waiting: Promise<unknown> | undefined;

  constructor(reader: LineReader, convert: Convert<Item>) {
    this.reader = reader;
    this.convert = convert;
  }

  next(): Promise<IteratorResult<Item, undefined>> {
    if (this.waiting !== undefined) return this.waiting.then(() => this.next());
    if (this.done) return Promise.resolve({ done: true, value: undefined });
    try {
      const value = nextReady(this.reader, this.convert);
      if (value !== undefined) return Promise.resolve({ done: false, value });
    } catch (error) {
      return this.fail(error);
    }
    const result = this.afterFilling();
    const settle = () => this.waiting = undefined;
    this.waiting = result.then(settle, settle);
    return result;
  }

  private async afterFilling(): Promise<IteratorResult<Item, undefined>> {
    try {
      while (await this.reader.fill() && !this.done) {
        const value = nextReady(this.reader, this.convert);
        if (value !== undefined) return { done: false, value };
      }
    } catch (error) {
      return this.fail(error);
    }
    return this.return();
  }

  private async fail(error: unknown): Promise<never> {
    await this.return(error);
    throw error;
  }

  async return(reason?: unknown): Promise<IteratorResult<Item, undefined>> {
    if (!this.done) {
      this.done = true;
      await this.reader.close(reason);
    }
    return { done: true, value: undefined };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}
