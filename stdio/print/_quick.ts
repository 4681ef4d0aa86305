// The fast path of the printer: one tight loop for `%d`, `%u`, `%f` and `%s` with a width and the
// flags "-" and "0", on numbers under 2^31 and ASCII strings, when all of the output fits.

import { MINUS, POINT, SPACE, ZERO } from "../../internal/ascii.ts";
import { scaleQuickly } from "./_digits.ts";
import type { Directive, PrintPlan } from "./_plan.ts";

/** A directive's `quick`, which is otherwise 0. Numbers are quicker to tell apart than strings. */
const TEXT = 1, SIGNED = 2, UNSIGNED = 3, FIXED = 4;

export function quickKind(directive: Directive): number {
  const { conversion, precision, widthArgument, precisionArgument } = directive;
  if (widthArgument >= 0 || precisionArgument >= 0 || directive.plus !== "") return 0;
  if (conversion === "f") return precision <= 9 && !directive.alternate ? FIXED : 0;
  if (precision >= 0 || directive.bits < 32) return 0;
  if (conversion === "s") return TEXT;
  return conversion === "u" ? UNSIGNED : conversion === "d" || conversion === "i" ? SIGNED : 0;
}

/** Whether the plan is quick and the arguments are of the types that it takes, and so are valid. */
export function suitsQuick(plan: PrintPlan, args: readonly unknown[]): boolean {
  if (!plan.quick || !Array.isArray(args)) return false;
  const { directives } = plan;
  for (let step = 0; step < directives.length; step++) {
    const { quick, argument } = directives[step];
    const value = args[argument];
    if (quick === TEXT) {
      if (typeof value !== "string") return false;
    } else if (typeof value !== "number" || (quick !== FIXED && (value | 0) !== value)) {
      return false;
    }
  }
  return true;
}

/** Held as integers, where `powerOfTen` gives doubles. */
const TENS = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000];

/** The decimal digits of a 31-bit number, with no branch to mispredict: 1233 / 4096 ≈ log10(2). */
const countDigits = (value: number): number => {
  const estimate = ((32 - Math.clz32(value | 1)) * 1233) >> 12;
  return estimate + 1 + (((value | 1) - TENS[estimate]) >> 31);
};

const putLiteral = (bytes: Uint8Array, at: number, end: number, literal: Uint8Array): number => {
  const length = literal.length | 0;
  if (length > end - at) return -1;
  for (let index = 0; index < length; index++) bytes[at++] = literal[index];
  return at;
};

const putDigits = (bytes: Uint8Array, start: number, end: number, value: number): void => {
  while (end > start + 1) {
    const rest = ((value >>> 0) / 10) >>> 0;
    bytes[--end] = ZERO + value - Math.imul(rest, 10);
    value = rest;
  }
  bytes[start] = ZERO + value;
};

/**
 * Prints what {@link suitsQuick}, and gives where the output ends. It gives −1 for a value that it
 * does not take, or if there is too little room; the general path then writes over all of it.
 */
export function printQuickly(
  plan: PrintPlan,
  args: readonly unknown[],
  bytes: Uint8Array,
  at: number,
  end: number,
): number {
  const { directives } = plan;
  for (let step = 0; step < directives.length; step++) {
    const directive = directives[step];
    if ((at = putLiteral(bytes, at, end, directive.bytes)) < 0) return -1;
    const { quick, width, left } = directive;
    const fieldEnd = at + width;
    if (fieldEnd > end) return -1;
    if (quick === TEXT) {
      const value = args[directive.argument] as string;
      const { length } = value;
      if (length > end - at) return -1;
      if (!left) { while (at < fieldEnd - length) bytes[at++] = SPACE; }
      for (let index = 0; index < length; index++) {
        const unit = value.charCodeAt(index);
        if ((unit - 1) >>> 0 >= 0x7f) return -1;
        bytes[at++] = unit;
      }
    } else {
      let whole: number, fraction = 0, places = 0, negative: boolean;
      if (quick === FIXED) {
        const value = args[directive.argument] as number;
        const magnitude = Math.abs(value);
        if (!(magnitude < 0x7fffffff)) return -1;
        places = directive.precision < 0 ? 6 : directive.precision;
        const digits = scaleQuickly(magnitude, places);
        if (digits < 0) return -1;
        whole = magnitude | 0;
        fraction = (digits - whole * TENS[places]) | 0;
        if (fraction === TENS[places]) { // Rounding has carried.
          whole++;
          fraction = 0;
        }
        negative = value < 0 || Object.is(value, -0);
      } else {
        const small = (args[directive.argument] as number) | 0;
        negative = small < 0;
        whole = negative ? -small | 0 : small;
        if (whole < 0 || (negative && quick === UNSIGNED)) return -1;
      }

      const count = countDigits(whole);
      const unsigned = places > 0 ? count + 1 + places : count;
      if (unsigned >= end - at) return -1;
      if (!left && !directive.zeros) {
        for (const stop = fieldEnd - unsigned - (negative ? 1 : 0); at < stop;) bytes[at++] = SPACE;
      }
      if (negative) bytes[at++] = MINUS;
      if (!left) { while (at < fieldEnd - unsigned) bytes[at++] = ZERO; }
      putDigits(bytes, at, at += count, whole);
      if (places > 0) {
        bytes[at++] = POINT;
        putDigits(bytes, at, at += places, fraction);
      }
    }
    while (at < fieldEnd) bytes[at++] = SPACE;
  }
  return putLiteral(bytes, at, end, plan.after.bytes);
}
