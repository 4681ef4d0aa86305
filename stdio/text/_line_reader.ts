import { isUint8Array } from "../../internal/arguments.ts";
import { ChunkSource } from "../_chunk_source.ts";
import { overLimit, toLimit } from "../_limit.ts";
import { type Block, BlockDecoder } from "./_block_decoder.ts";
import { ScanError } from "./scan_error.ts";
import type { TextOptions, TextSource } from "./types.ts";

/** Walks the lines of a source. The current one is `text` from `start` to `end`. */
export class LineReader {
  text = "";
  /** The bytes of `text`, if it came as ASCII. */
  ascii: Uint8Array | undefined;
  start = 0;
  end = 0;
  line = 0;

  private readonly limit: number = 0;
  private readonly skip: number = 0;
  private readonly comment: string | undefined;
  private readonly signal: AbortSignal | undefined;
  private readonly onError: TextOptions["onError"];
  private readonly decoder: BlockDecoder;
  private readonly source: ChunkSource | undefined;
  private block: Block = { text: "" };
  /** Where the next line starts, and the next LF and CR; each is searched for only once passed. */
  private next = 0;
  private lf = -1;
  private cr = -1;
  private afterCr = false;
  /** Up to here every line ends in a bare LF and is wanted, which is the fast path. */
  private plainEnd = 0;

  constructor(source: TextSource, options: TextOptions) {
    this.comment = options.comment;
    this.signal = options.signal;
    this.onError = options.onError;
    this.limit = toLimit(options.limit);
    this.skip = options.skip ?? 0;
    this.decoder = new BlockDecoder(options.encoding, this.limit);
    if (isUint8Array(source)) {
      this.source = new ChunkSource((async function* () {
        yield source;
      })());
    } else if (typeof source !== "string") this.source = new ChunkSource(source);
    else this.text = source.startsWith("\ufeff") ? source.slice(1) : source;
  }

  /** Moves to the next line that is wanted. If there is none at hand, call {@link fill}. */
  advance(): boolean {
    const start = this.next;
    if (start >= this.plainEnd) return this.advanceGenerally();
    this.start = start;
    this.next = (this.end = this.text.indexOf("\n", start)) + 1;
    this.line++;
    return true;
  }

  private advanceGenerally(): boolean {
    const { comment, signal } = this;
    signal?.throwIfAborted();
    while (this.next < this.text.length || this.loadBlock()) {
      const { text, next: start } = this;
      if (this.lf < start) this.lf = find(text, "\n", start);
      if (this.cr < start) this.cr = find(text, "\r", start);
      const end = Math.min(this.lf, this.cr);
      const secondOfPair = this.afterCr && this.lf === start;
      this.afterCr = this.cr < this.lf;
      this.next = end + 1;
      if (secondOfPair) continue;

      this.start = start;
      this.end = end;
      this.line++;
      if (end - start > this.limit) throw overLimit(`line ${this.line}`, this.limit);
      if (this.block.fault !== undefined) this.rejectEncoding();
      else if (
        this.line > this.skip && !(comment !== undefined && text.startsWith(comment, start))
      ) {
        const plain = comment === undefined && signal === undefined && this.cr === text.length;
        if (plain && text.length <= this.limit) this.plainEnd = text.lastIndexOf("\n") + 1;
        return true;
      }
    }
    return false;
  }

  /** Waits for more of the source, or gives `false` if every line has been read. */
  async fill(): Promise<boolean> {
    const { source, decoder, signal } = this;
    if (source === undefined || decoder.final) return false;
    const filled = source.fill(decoder.queue);
    decoder.final = !await (signal === undefined ? filled : unlessAborted(filled, signal));
    if (!decoder.final) source.readAhead();
    return true;
  }

  async close(reason?: unknown): Promise<void> {
    const cancelled = this.source?.cancel(reason);
    // A generator that is stuck in a read cannot return, and an abort must not wait for it.
    if (!this.signal?.aborted) await cancelled;
  }

  /** Hands the error of a bad line to `onError`, or throws it. */
  report(error: ScanError): void {
    const { onError } = this;
    if (onError === undefined) throw error;
    onError(error);
  }

  private loadBlock(): boolean {
    const block = this.source && this.decoder.next();
    if (block === undefined) return false;
    if (block.fault === "long") throw overLimit(`line ${this.line + 1}`, this.limit);
    this.block = block;
    this.text = block.text;
    this.ascii = block.ascii;
    this.next = this.plainEnd = 0;
    this.lf = this.cr = -1;
    return true;
  }

  private rejectEncoding(): void {
    const { fault, encoding = "" } = this.block;
    const text = this.text.slice(this.start, this.end);
    const index = fault === "invalid" ? Math.max(text.indexOf("\ufffd"), 0) : 0;
    const expected = fault === "invalid" ? encoding : "utf-8";
    const details = { line: this.line, text, index, reason: "encoding" as const, expected };
    if (fault === "invalid") {
      const problem =
        `the text is not valid ${encoding.toUpperCase()}; set the "encoding" option ` +
        `to the file's own, such as "windows-1252"`;
      return this.report(new ScanError(problem, details));
    }
    // No later line could be read either, so `onError` has no say.
    const problem = fault === "unmarked"
      ? `this looks like UTF-16 with no byte-order mark; set the "encoding" option to "${encoding}", ` +
        `or else to "${encoding === "utf-16le" ? "utf-16be" : "utf-16le"}"`
      : "the encoding is UTF-32, which is not supported; save the text as UTF-8";
    throw new ScanError(problem, details);
  }
}

function find(text: string, character: string, start: number): number {
  const index = text.indexOf(character, start);
  return index < 0 ? text.length : index;
}

function unlessAborted<Value>(promise: Promise<Value>, signal: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    if (signal.aborted) abort();
    else signal.addEventListener("abort", abort, { once: true });
    promise.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}
