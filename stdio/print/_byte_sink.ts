import { SPACE, ZERO } from "../../internal/ascii.ts";
import { findByte } from "../../internal/find_byte.ts";
import type { Bytes } from "../../internal/units.ts";
import { packUtf8, readCodePoint, utf8Length } from "../../internal/utf8.ts";
import type { Literal } from "./_plan.ts";
import type { Sink } from "./_sink.ts";

/** Up to this many bytes, a loop is quicker than a call to `set` or `fill`. */
const SHORT = 24;

/** Prints straight into an array. What lies past `end` is counted and not built. */
export class ByteSink implements Sink {
  private readonly bytes: Uint8Array;
  private readonly end: number = 0;
  /** Where the next byte belongs, even past `end`. */
  position = 0;

  constructor(bytes: Uint8Array, start: number, end: number) {
    this.bytes = bytes;
    this.position = start;
    this.end = end;
  }

  /** Counts `count` bytes as printed, and gives how many of them fit, which may be under 0. */
  private advance(count: number): number {
    const room = this.end - this.position;
    this.position += count;
    return count < room ? count : room;
  }

  private copy(source: Uint8Array, count: number): void {
    const { bytes, position } = this;
    const fitting = this.advance(count);
    if (fitting > SHORT) bytes.set(source.subarray(0, fitting), position);
    else for (let index = 0; index < fitting; index++) bytes[position + index] = source[index];
  }

  literal(literal: Literal): void {
    this.copy(literal.bytes, literal.bytes.length);
  }

  ascii(text: string): void {
    const { bytes, position } = this;
    const fitting = this.advance(text.length);
    for (let index = 0; index < fitting; index++) bytes[position + index] = text.charCodeAt(index);
  }

  fill(character: " " | "0", count: number): void {
    if (count <= 0) return;
    const { bytes, position } = this;
    const byte = character === " " ? SPACE : ZERO;
    const fitting = this.advance(count);
    if (fitting > SHORT) bytes.fill(byte, position, position + fitting);
    else for (let index = 0; index < fitting; index++) bytes[position + index] = byte;
  }

  decimal(value: number, count: number): void {
    const { bytes, position, end } = this;
    let index = this.position += count;
    for (; value > 0x7fffffff; index--) {
      const rest = Math.floor(value / 10);
      if (index <= end) bytes[index - 1] = ZERO + (value - rest * 10);
      value = rest;
    }
    // The same in 32-bit integers, where dividing by ten is a multiplication.
    for (let small = value | 0; index > position; index--) {
      const rest = (small / 10) | 0;
      if (index <= end) bytes[index - 1] = ZERO + (small - rest * 10);
      small = rest;
    }
  }

  measure(value: Bytes, most: number, wide: boolean): number {
    if (typeof value === "string") return this.encode(value, most, wide, 0);
    const length = findByte(value, 0, 0, most >= 0 && most < value.length ? most : value.length);
    if (!wide) return length;
    for (let start = Math.max(length - 3, 0); start < length; start++) {
      if (start + utf8Length(readCodePoint(value, start, value.length)) > length) return start;
    }
    return length;
  }

  text(value: Bytes, most: number, wide: boolean): void {
    if (typeof value !== "string") this.copy(value, this.measure(value, most, wide));
    else this.position += this.encode(value, most, wide, this.end - this.position);
  }

  /** Writes the first `room` bytes of `text` at the position, and gives its length. */
  private encode(text: string, most: number, wide: boolean, room: number): number {
    const { bytes, position } = this;
    let length = 0;
    for (let index = 0; index < text.length && length !== most; index++) {
      const unit = text.charCodeAt(index);
      if (unit === 0) break;
      if (unit < 0x80) {
        if (length < room) bytes[position + length] = unit;
        length++;
        continue;
      }
      const code = text.codePointAt(index)!;
      if (code > 0xffff) index++;
      if (wide && most >= 0 && length + utf8Length(code) > most) break;
      for (let packed = packUtf8(code); packed !== 0 && length !== most; packed >>>= 8, length++) {
        if (length < room) bytes[position + length] = packed;
      }
    }
    return length;
  }

  character(value: number | string, wide: boolean): Bytes {
    if (typeof value === "string") return value;
    if (wide) return String.fromCodePoint(value);
    const byte = value & 0xff;
    return String.fromCharCode(byte < 0x80 ? byte : 0xdc00 + byte);
  }
}
