import { CR, LF } from "../../internal/ascii.ts";
import { detach } from "../../internal/detach.ts";
import { TOP_BITS, zeroBytes } from "../../internal/find_byte.ts";
import {
  decode,
  decodeAscii,
  decodeSurrogates,
  readCodePoint,
  utf8Length,
} from "../../internal/utf8.ts";

/** Below this size, decoding a whole block for the sake of its fields does not pay. */
const WORTH_DECODING = 64;

/** Where {@link Block.asciiText} masks a block. Larger blocks are single lines, and rare. */
let masked: Int32Array | undefined;

/**
 * Whole lines as UTF-8, whatever their source: the unit that every reader works on. Bytes that were
 * invalid in the source are invalid here too. It lasts only until the next block is cut.
 */
export class Block {
  readonly bytes: Uint8Array;
  /** Whether it came from a string, whose lone surrogates are encoded like any other code point. */
  readonly fromString: boolean;
  /** Whether the line that {@link lineEnd} last measured is surely all ASCII. */
  lineIsAscii = true;
  readonly view: DataView;
  /** A string with one unit for each byte, and the right one wherever the byte is ASCII. */
  private ascii: string | undefined;

  constructor(bytes: Uint8Array, fromString: boolean, ascii?: string) {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.fromString = fromString;
    this.ascii = ascii;
  }

  /** The offset of the first LF or CR from `index` on, or the length of the block. */
  lineEnd(index: number): number {
    const { bytes, view } = this;
    const { length } = bytes;
    let seen = 0;
    for (; index + 4 <= length; index += 4) {
      const word = view.getInt32(index, true);
      const found = (zeroBytes(word ^ 0x0a0a0a0a) | zeroBytes(word ^ 0x0d0d0d0d)) & TOP_BITS;
      seen |= word;
      if (found !== 0) {
        this.lineIsAscii = (seen & TOP_BITS) === 0;
        return index + ((31 - Math.clz32(found & -found)) >> 3);
      }
    }
    for (; index < length && bytes[index] !== LF && bytes[index] !== CR; index++) {
      seen |= bytes[index];
    }
    this.lineIsAscii = (seen & TOP_BITS) === 0;
    return index;
  }

  /** The offset of the first byte from `index` to `end` that is not valid UTF-8, or `end`. */
  validEnd(index: number, end: number): number {
    if (this.fromString) return end;
    const { bytes, view } = this;
    while (index < end) {
      if (index + 4 <= end && (view.getInt32(index, true) & TOP_BITS) === 0) index += 4;
      else if (bytes[index] < 0x80) index++;
      else {
        const code = readCodePoint(bytes, index, end);
        if (code < 0) return index;
        index += utf8Length(code);
      }
    }
    return end;
  }

  /** The string that some of the bytes spell. It does not keep the rest of the block alive. */
  text(start: number, end: number, ascii: boolean): string {
    const { bytes } = this;
    if (!ascii) {
      return this.fromString ? decodeSurrogates(bytes, start, end) : decode(bytes, start, end);
    }
    if (this.ascii === undefined && bytes.length < WORTH_DECODING) {
      return decodeAscii(bytes, start, end);
    }
    return detach((this.ascii ??= this.asciiText()).slice(start, end));
  }

  /** Slicing one string is far quicker than making each field from its bytes. */
  private asciiText(): string {
    const { bytes } = this;
    const count = (bytes.length + 3) >>> 2;
    const words = count > 0x8000 ? new Int32Array(count) : masked ??= new Int32Array(0x8000);
    const copy = new Uint8Array(words.buffer, 0, bytes.length);
    copy.set(bytes);
    for (let index = 0; index < count; index++) words[index] &= ~TOP_BITS;
    return decode(copy, 0, copy.length);
  }
}

/** Where the lines of a source come from. */
export interface Blocks {
  /** The name of the source's encoding, once a block has been cut. */
  readonly encoding: string;
  /** Whether a {@link next} that gives nothing means the end. */
  readonly final: boolean;
  /** Whether other code reads the source too, as it may an open file. */
  readonly shared: boolean;
  /** The next block, or `undefined` if that takes a {@link fill}. `line` is its first line's number. */
  next(line: number): Block | undefined;
  /** Gets more of the source. Only a source that has to be waited for gives a promise. */
  fill(): Promise<void> | void;
  close(reason: unknown): Promise<void> | void;
  /** For a shared source: moves its position to `offset` in the last block. */
  release(offset: number): void;
  /** For a shared source: whether it has been used by others, which voids the last block. */
  isDisturbed(): boolean;
}
