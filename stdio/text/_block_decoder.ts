import { CR, LF } from "../../internal/ascii.ts";
import { ByteQueue } from "../_byte_queue.ts";
import { findMark, guessUtf16 } from "./_sniff.ts";

/** Whole lines with their ends, or one line that has a fault. */
export interface Block {
  text: string;
  /** Its bytes, if they are all ASCII. They are valid until the queue next changes. */
  ascii?: Uint8Array;
  fault?: "invalid" | "long" | "unmarked" | "unsupported";
  /** The encoding that the fault is about. */
  encoding?: string;
}

/**
 * Decodes queued bytes in blocks of whole lines. In every WHATWG encoding a line end can be found
 * before decoding, so no character is ever split, and a fault can be pinned to its line.
 */
export class BlockDecoder {
  readonly queue: ByteQueue;
  /** Whether the queue has had all its bytes. */
  final = false;
  private readonly limit: number;
  private readonly label: string | undefined;
  private decoder: InstanceType<typeof TextDecoder> | undefined;
  /** Bytes in a code unit, and which of them holds an ASCII character. */
  private unit = 1;
  private lowByte = 0;
  /** How many queued bytes are known to hold no line end. */
  private searched = 0;
  /** How many queued bytes go a line at a time, as one of their lines is invalid. */
  private suspect = 0;
  /** How many more lines are checked for UTF-16 with no mark. */
  private unchecked = 0;

  constructor(label: string | undefined, limit: number) {
    this.queue = new ByteQueue(limit);
    this.label = label;
    this.limit = limit;
  }

  /** The next block, or `undefined` if that takes more bytes or there are none. */
  next(): Block | undefined {
    const { queue } = this;
    if (this.decoder === undefined) {
      const mark = findMark(queue.peek(queue.length), this.final);
      if (mark === "more") return undefined;
      const { encoding = this.label, length = 0 } = mark ?? {};
      if (encoding?.startsWith("utf-32")) return { text: "", fault: "unsupported" };
      queue.drop(length);
      this.decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
      this.unit = this.decoder.encoding.startsWith("utf-16") ? 2 : 1;
      this.lowByte = this.decoder.encoding === "utf-16be" ? 1 : 0;
      this.unchecked = encoding === undefined ? 2 : 0;
    }

    const single = this.unchecked > 0 || this.suspect > 0 || queue.length > this.limit;
    const lineEnd = this.findLineEnd(single);
    const content = lineEnd >= 0 ? lineEnd : this.final ? queue.length : this.searched;
    if (content > this.limit) return { text: "", fault: "long" };
    if (lineEnd < 0 && !(this.final && queue.length > 0)) return undefined;

    const bytes = queue.peek(lineEnd >= 0 ? lineEnd + this.unit : content);
    const block = this.decode(this.decoder, bytes, content, single);
    this.searched = 0;
    if (block === undefined) {
      this.suspect = bytes.length;
      return this.next();
    }
    queue.drop(bytes.length);
    this.suspect = Math.max(this.suspect - bytes.length, 0);
    return block;
  }

  /** The offset in the queue of its first or else its last line end, or −1. */
  private findLineEnd(first: boolean): number {
    const { unit, lowByte, searched, queue: { bytes, start, length } } = this;
    const end = length - length % unit;
    const stride = first ? unit : -unit;
    for (let at = first ? searched : end - unit; at >= searched && at < end; at += stride) {
      const byte = bytes[start + at + lowByte];
      if ((byte === LF || byte === CR) && (unit === 1 || bytes[start + at + 1 - lowByte] === 0)) {
        return at;
      }
    }
    this.searched = end;
    return -1;
  }

  /** It gives `undefined` if a fault lies somewhere among several lines. */
  private decode(
    decoder: InstanceType<typeof TextDecoder>,
    bytes: Uint8Array,
    content: number,
    single: boolean,
  ): Block | undefined {
    const { encoding } = decoder;
    if (this.unchecked > 0) {
      const guess = guessUtf16(bytes.subarray(0, content), this.unchecked-- === 2);
      if (guess) {
        return { text: new TextDecoder().decode(bytes), fault: "unmarked", encoding: guess };
      }
    }
    try {
      // Only ISO-2022-JP carries state from one line to the next.
      const text = decoder.decode(bytes, { stream: encoding === "iso-2022-jp" && !this.final });
      return {
        text,
        ascii: encoding === "utf-8" && text.length === bytes.length ? bytes : undefined,
      };
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      if (!single) return undefined;
      const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
      return { text, fault: "invalid", encoding };
    }
  }
}
