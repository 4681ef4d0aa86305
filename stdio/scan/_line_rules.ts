// What a line of a file means beyond C: markers for missing values, and numbers that stay whole.

import {
  COMMA,
  LOWER_CASE_BIT,
  LOWER_D,
  LOWER_E,
  MINUS,
  PLUS,
  POINT,
  QUOTE,
  UNDERSCORE,
} from "../../internal/ascii.ts";
import { type Bytes, digitValue, isDigit, isSpace, unitAt } from "../../internal/units.ts";
import { encode } from "../../internal/utf8.ts";
import type { Directive } from "./_directive.ts";

/** Whether what stands at `index` is such as `.5`, `,5`, `e+5` or `D-5`: more of a number. */
export function continuesNumber(input: Bytes, index: number, end: number): boolean {
  if (index + 1 >= end) return false;
  const first = unitAt(input, index), second = unitAt(input, index + 1);
  if (first === POINT || first === COMMA) return isDigit(second);
  const letter = first | LOWER_CASE_BIT;
  return (letter === LOWER_E || letter === LOWER_D) && (second === PLUS || second === MINUS) &&
    index + 2 < end && isDigit(unitAt(input, index + 2));
}

/** The texts that stand for a missing value. */
export class Markers {
  /** Longest first, as strings and as UTF-8. */
  readonly texts: readonly string[];
  private readonly encoded: readonly Uint8Array[];

  constructor(texts: readonly string[]) {
    this.texts = [...texts].sort((a, b) => b.length - a.length);
    this.encoded = this.texts.map((text) => encode(text));
  }

  /** Whether `input` from `start` to `end` is a marker. */
  has(input: Bytes, start: number, end: number): boolean {
    const markers = typeof input === "string" ? this.texts : this.encoded;
    for (let index = 0; index < markers.length; index++) {
      const marker = markers[index];
      if (marker.length === end - start && standsAt(input, start, marker)) return true;
    }
    return false;
  }

  /**
   * Where a marker that is the whole field at `start` ends, or −1. The conversion has read up to
   * `read`, which is `start` if it did not match, and may read no further than `stop`.
   */
  fieldEnd(input: Bytes, directive: Directive, start: number, read: number, stop: number): number {
    if (read > start) {
      const quotes = +(directive.quoted && unitAt(input, start) === QUOTE);
      if (this.has(input, start + quotes, read - quotes)) return read;
    }
    const markers = typeof input === "string" ? this.texts : this.encoded;
    for (let index = 0; index < markers.length; index++) {
      const end = start + markers[index].length;
      if (end <= read || end > stop || !standsAt(input, start, markers[index])) continue;
      if (end === stop || endsMarker(unitAt(input, end), unitAt(input, end - 1), directive)) {
        return end;
      }
    }
    return -1;
  }
}

function standsAt(input: Bytes, start: number, marker: Bytes): boolean {
  let index = 0;
  while (index < marker.length && unitAt(input, start + index) === unitAt(marker, index)) index++;
  return index === marker.length;
}

/** Whether `next` sets a marker apart, where `NAME`, `-x` and `*****` only begin with one. */
function endsMarker(next: number, last: number, { separator }: Directive): boolean {
  if (isSpace(next) || next === separator) return true;
  const inWord = next >= 0x80 || digitValue(next) < 36 || next === UNDERSCORE;
  return !inWord && next !== last && next !== POINT && next !== MINUS && next !== PLUS;
}
