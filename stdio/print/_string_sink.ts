import { findByte } from "../../internal/find_byte.ts";
import type { Bytes } from "../../internal/units.ts";
import { decode } from "../../internal/utf8.ts";
import type { Literal } from "./_plan.ts";
import type { Sink } from "./_sink.ts";

/** The text of a C string, or at least its first `most` characters. */
function textOf(value: Bytes, most: number): string {
  if (typeof value === "string") return value;
  const enough = most < 0 ? value.length : Math.min(value.length, 4 * most);
  return decode(value, 0, findByte(value, 0, 0, enough));
}

/** Prints to a string, counting code points. */
export class StringSink implements Sink {
  output = "";

  literal(literal: Literal): void {
    this.output += literal.text;
  }

  ascii(text: string): void {
    this.output += text;
  }

  fill(character: " " | "0", count: number): void {
    if (count > 0) this.output += character.repeat(count);
  }

  decimal(value: number, count: number): void {
    const digits = String(value);
    this.fill("0", count - digits.length);
    this.output += digits;
  }

  measure(value: Bytes, most: number): number {
    const text = textOf(value, most);
    let count = 0;
    for (let index = 0; index < text.length && count !== most; count++) {
      const code = text.codePointAt(index)!;
      if (code === 0) break;
      index += code > 0xffff ? 2 : 1;
    }
    return count;
  }

  text(value: Bytes, most: number): void {
    let text = textOf(value, most);
    if (most >= 0 && most < text.length) {
      let end = 0;
      for (; most > 0 && end < text.length; most--) end += text.codePointAt(end)! > 0xffff ? 2 : 1;
      text = text.slice(0, end);
    }
    const nul = text.indexOf("\0");
    this.output += nul < 0 ? text : text.slice(0, nul);
  }

  character(value: number | string): Bytes {
    return typeof value === "string" ? value : String.fromCodePoint(value);
  }
}
