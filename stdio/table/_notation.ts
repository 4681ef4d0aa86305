// Numbers as spreadsheets and Fortran write them, brought into C's notation.

import {
  LOWER_CASE_BIT,
  LOWER_D,
  LOWER_E,
  LOWER_X,
  MINUS,
  PLUS,
  ZERO,
} from "../../internal/ascii.ts";
import { isDigit } from "../../internal/units.ts";
import { readCodePoint, utf8Length } from "../../internal/utf8.ts";
import { spaceAt } from "../../internal/padding.ts";

const MINUS_SIGN = 0x2212, APOSTROPHE = 0x27, CURLY_APOSTROPHE = 0x2019;

export class Notation {
  /** The byte before a fraction, or −1 if there is none. */
  readonly mark: number;
  /** The last number that was rewritten. */
  bytes: Uint8Array = new Uint8Array(64);
  private readonly thousands: string | undefined;

  constructor(decimal: string | undefined, thousands: string | undefined) {
    this.mark = decimal?.charCodeAt(0) ?? -1;
    this.thousands = thousands;
  }

  /**
   * Copies a number without its thousands separators, with "-" for U+2212, "e" for a float's "D",
   * and no ".0" or ".00" on an integer. `base` is that of an integer, or −1. It gives the length,
   * which is 0 if the groups of digits are wrong.
   */
  rewrite(source: Uint8Array, index: number, end: number, base: number): number {
    if (this.bytes.length < end - index) this.bytes = new Uint8Array(end - index);
    const { bytes } = this;
    const isDecimal = base <= 0 || base === 10;
    /**
     * Whether the digits before the fraction are being read, and those since the last separator.
     */
    let inWhole = isDecimal, digits = 0, groups = 0, isHex = false, length = 0;
    while (index < end) {
      const code = readCodePoint(source, index, end);
      if (code < 0) return 0;
      if (inWhole && digits > 0 && this.isSeparator(source, index, end, code)) {
        // No one writes "0,123" for 123.
        if (groups++ === 0 ? digits > 3 || bytes[length - digits] === ZERO : digits !== 3) return 0;
        digits = 0;
      } else {
        const isSign = code === MINUS || code === PLUS || code === MINUS_SIGN;
        if (code >= 0x80 && !isSign) return 0;
        if (isDigit(code)) digits += +inWhole;
        else inWhole &&= isSign && length === 0;
        isHex ||= (code | LOWER_CASE_BIT) === LOWER_X;
        const isExponent = base < 0 && !isHex && (code | LOWER_CASE_BIT) === LOWER_D;
        bytes[length++] = code === MINUS_SIGN ? MINUS : isExponent ? LOWER_E : code;
      }
      index += utf8Length(code);
    }
    if (groups > 0 && digits !== 3) return 0;
    return base >= 0 && isDecimal && !isHex ? this.withoutZeroFraction(length) : length;
  }

  private isSeparator(source: Uint8Array, index: number, end: number, code: number): boolean {
    const { thousands } = this;
    if (thousands === " ") return spaceAt(source, index, end) > 0;
    return thousands?.charCodeAt(0) === (code === CURLY_APOSTROPHE ? APOSTROPHE : code);
  }

  /** Three zeros are left alone, as they may be thousands. */
  private withoutZeroFraction(length: number): number {
    for (
      let zeros = 1;
      zeros <= 2 && zeros < length && this.bytes[length - zeros] === ZERO;
      zeros++
    ) {
      if (this.bytes[length - zeros - 1] === this.mark) return length - zeros - 1;
    }
    return length;
  }
}
