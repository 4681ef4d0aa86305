// The fast path of the scanner: one tight loop over bytes, for the directives and the fields that
// most input consists of. It never fails and never asks for more. Wherever something else might
// happen it stops before that directive, and the general path in `scanner.ts` takes over.

import { LOWER_E, LOWER_X, MINUS, POINT, ZERO } from "../../internal/ascii.ts";
import { narrow, powerOfTen } from "../../internal/float_math.ts";
import { decode, decodeAscii } from "../../internal/utf8.ts";
import type { Directive } from "./_plan.ts";

/** A directive's `quick`, which is otherwise 0. Numbers are quicker to tell apart than strings. */
const SPACE = 1, LITERAL = 2, TEXT = 3, DECIMAL = 4, HEX = 5, FLOAT = 6;

/** Flags in a directive's `table`, which is 0 for a byte that ends the field. */
const ASCII = 1, HIGH = 2, SPECIAL = 4, NUL = 8;

/** The state that the two paths share. */
export interface Progress {
  step: number;
  position: number;
  count: number;
  readonly values: unknown[];
  /**
   * Whether nothing comes after the end. If something may, so may more of a field that reaches it.
   */
  readonly final: boolean;
  /** 0 where a NUL ends the input, −1 where it is data. */
  readonly terminator: number;
}

/** Sets `quick` and `table` for a directive that the fast path can take. */
export function prepareQuick(directive: Directive, previous: Directive | undefined): void {
  const { kind, base, byteSet, characterSet, wide } = directive;
  if (kind === "float") directive.quick = FLOAT;
  else if (kind === "space") directive.quick = SPACE;
  else if (kind === "integer" && base === 10) directive.quick = DECIMAL;
  else if (kind === "integer" && base === 16) directive.quick = HEX;
  else if (kind === "literal" && directive.units[0] < 0x80) {
    directive.quick = LITERAL;
    if (previous !== undefined && !directive.skipsSpace) previous.separator = directive.units[0];
  } else if (kind === "text" && !directive.givesBytes) {
    directive.quick = TEXT;
    directive.table = new Uint8Array(256).map((_, byte) => {
      if (byte === 0) return NUL;
      if (byte >= 0x80) return wide ? SPECIAL : byteSet.has(byte) ? HIGH : SPECIAL;
      // A range that ends outside ASCII can hold other ASCII by byte than by code point.
      if (byteSet.has(byte) !== characterSet.has(byte)) return SPECIAL;
      return byteSet.has(byte) ? ASCII : 0;
    });
  }
}

/**
 * Runs as many directives as it can, on `bytes` up to `end`. If the input is a string, it is
 * `text`, and `bytes[index]` stands for its unit at `index + shift`: the same if that is ASCII, and
 * over 0x7F if not.
 */
export function runQuickly(
  progress: Progress,
  directives: readonly Directive[],
  bytes: Uint8Array,
  end: number,
  text: string | undefined,
  shift: number,
): void {
  const { values } = progress;
  let { step, count } = progress;
  let position = progress.position - shift;
  for (const steps = directives.length; step < steps && position < end; step++) {
    const directive = directives[step];
    const { quick, width, slot } = directive;
    let index = position;
    let byte = bytes[index];
    if (byte <= 0x20 && directive.skipsSpace) {
      while ((byte === 0x20 || (byte - 9) >>> 0 <= 4) && ++index < end) byte = bytes[index];
      if (index === end) break;
    }
    const start = index;
    const stop = width > 0 && width < end - start ? start + width : end;

    if (quick >= DECIMAL) {
      const minus = +(byte === MINUS); // A number, as a branch on it would often be mispredicted.
      const first = index += minus;
      let value = 0, places = 0;
      if (quick === HEX) {
        for (; index < stop; index++) {
          byte = bytes[index];
          if (HEX_DIGITS[byte] === 0) break;
          value = value * 16 + ((byte & 15) + 9 * (byte >> 6));
        }
      } else {
        for (; index < stop; index++) {
          byte = bytes[index];
          if ((byte - ZERO) >>> 0 > 9) break;
          value = value * 10 + (byte - ZERO);
        }
      }
      if (index === first) break;
      if (quick === FLOAT && byte === POINT) {
        const fraction = ++index;
        for (; index < stop; index++) {
          byte = bytes[index];
          if ((byte - ZERO) >>> 0 > 9) break;
          value = value * 10 + (byte - ZERO);
        }
        places = index - fraction;
      }
      // With so few digits the sum is exact. An "x" or an "e" may carry the number on.
      if (index - first > (quick === HEX ? 13 : 15) || (index === end && !progress.final)) break;
      if ((byte | 0x20) === LOWER_X || (quick === FLOAT && (byte | 0x20) === LOWER_E)) break;

      if (slot >= 0) {
        if (quick === FLOAT) {
          let real = value / powerOfTen(places);
          if (directive.bits === 32 && Number.isNaN(real = narrow(real))) break;
          values[slot] = real * (1 - 2 * minus);
        } else if (value > directive.max || (!directive.signed && minus === 1)) break;
        else if (directive.bits === 64) values[slot] = BigInt(value * (1 - 2 * minus));
        else values[slot] = directive.signed ? Math.imul(value, 1 - 2 * minus) : value >>> 0;
        count++;
      }
    } else if (quick === TEXT) {
      const table = directive.table!;
      let seen = 0;
      for (; index < stop; index++) {
        const flags = table[bytes[index]];
        seen |= flags;
        if ((flags & (ASCII | HIGH)) === 0) break;
      }
      if (seen !== ASCII) {
        if (progress.terminator === 0) seen &= ~NUL;
        if (seen === 0 || seen >= SPECIAL || (seen !== ASCII && text !== undefined)) break;
      }
      if ((index === end && !progress.final) || (directive.exact && index - start !== width)) break;
      if (slot >= 0) {
        if (text !== undefined) values[slot] = text.slice(start + shift, index + shift);
        else if (seen === ASCII) values[slot] = decodeAscii(bytes, start, index);
        else values[slot] = decode(bytes, start, index);
        count++;
      }
    } else if (quick === LITERAL && byte === directive.units[0]) index++;
    else if (quick !== SPACE) break;

    if (index < end && bytes[index] === directive.separator) {
      index++;
      step++;
    }
    position = index;
  }
  progress.step = step;
  progress.count = count;
  progress.position = position + shift;
}

/** A table, as the branches of `digitValue` mispredict on a mix of digits and letters. */
const HEX_DIGITS = /* @__PURE__ */ new Uint8Array(256).fill(1, 0x30, 0x3a).fill(1, 0x41, 0x47)
  .fill(1, 0x61, 0x67);

/**
 * Strings up to this long are copied for the fast path. The copy pays only if most of it is read.
 */
const LONGEST_COPY = 256;

let copy: Uint8Array | undefined;

/** Bytes that stand for `text` from `start` to `end`, valid until the next call; or none. */
export function standIn(text: string, start: number, end: number): Uint8Array | undefined {
  if (end - start > LONGEST_COPY) return undefined;
  const bytes = copy ??= new Uint8Array(LONGEST_COPY);
  for (let index = start; index < end; index++) {
    const unit = text.charCodeAt(index);
    bytes[index - start] = unit < 0x80 ? unit : 0x80;
  }
  return bytes;
}
