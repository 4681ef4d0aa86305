// The numbers of the bulk loop, whose digits are read four at a time.

import { LOWER_CASE_BIT, LOWER_E, MINUS, PLUS, ZERO } from "../../internal/ascii.ts";
import { field } from "../../internal/number_field.ts";
import { roundQuickly } from "../../internal/round_float.ts";
import { scanFloat } from "../../internal/scan_float.ts";
import { scanInteger, toNumber } from "../../internal/scan_integer.ts";
import type { Block } from "./_block.ts";
import { BOUNDARY, type BulkPlan, type Step } from "./_bulk_plan.ts";

export const TENS: Int32Array = /* @__PURE__ */ Int32Array.of(1, 10, 100, 1000, 10_000);

/** Four characters, the first lowest, as digits; any other character is then over 9. */
export const digitsAt = (view: DataView, index: number): number =>
  view.getInt32(index, true) ^ 0x30303030;

/** How many of the four `digits` come before the first that is over 9. */
export const countOf = (digits: number): number => {
  const others = ((digits + 0x76767676) | digits) & 0x80808080;
  return (32 - Math.clz32((others - 1) & ~others)) >> 3;
};

/** The number that the first `count` of four `digits` spell, with no branch to mispredict. */
export const valueOf = (digits: number, count: number): number => {
  const half = (4 - count) << 2; // A shift by 32 would do nothing, so it takes two.
  const aligned = digits << half << half;
  const pairs = (Math.imul(aligned, 10) + (aligned >>> 8)) & 0x00ff00ff;
  return (Math.imul(pairs, 100) + (pairs >>> 16)) & 0xffff;
};

/**
 * Reads a double with a point and up to 26 digits into `field.value`, as programs write them in
 * full. It gives where that ends, or −1 for any other float.
 */
function readLongFloat({ bytes, view }: Block, at: number, mark: number): number {
  const minus = +(bytes[at] === MINUS), first = at += minus;
  let whole = 0, digit: number;
  for (; (digit = bytes[at] - ZERO) >>> 0 <= 9; at++) whole = Math.imul(whole, 10) + digit | 0;
  if ((at - first - 1) >>> 0 >= 9 || bytes[at] !== mark) return -1;

  const fraction = ++at;
  let head = whole, tail = 0, tailDigits = 0;
  for (let count = 4; count === 4; at += count) {
    const digits = digitsAt(view, at);
    // A branch that is foreseen, where `countOf` would make each word wait for the one before.
    if ((((digits + 0x76767676) | digits) & 0x80808080) !== 0) count = countOf(digits);
    if (at - first <= 12) head = head * TENS[count] + valueOf(digits, count);
    else if ((tailDigits += count) > 15) return -1;
    else tail = tail * TENS[count] + valueOf(digits, count);
  }

  let exponent = fraction - at;
  if ((bytes[at] | LOWER_CASE_BIT) === LOWER_E) {
    const sign = bytes[++at],
      negative = +(sign === MINUS),
      from = at += negative + +(sign === PLUS);
    let power = 0;
    for (; (digit = bytes[at] - ZERO) >>> 0 <= 9; at++) power = Math.imul(power, 10) + digit | 0;
    if ((at - from - 1) >>> 0 >= 4) return -1;
    exponent += Math.imul(power, 1 - 2 * negative);
  }
  field.value = roundQuickly(head, tail, tailDigits, exponent) * (1 - 2 * minus);
  return Number.isNaN(field.value) ? -1 : at;
}

/**
 * A number that is not short, or a missing one as NaN, into `field.value`. It gives where that
 * ends, or −1.
 */
export function readNumber(
  plan: BulkPlan,
  step: Step,
  block: Block,
  start: number,
  padded: boolean,
  last: number,
): number {
  const isFloat = step.kind === "float", { bytes } = block;
  let end = isFloat && !step.single ? readLongFloat(block, start, plan.mark) : -1;
  if (end < 0) {
    if (isFloat) scanFloat(bytes, start, last, step.single, plan.mark);
    else scanInteger(bytes, start, last, step.base);
    if (field.end === field.stop) end = field.stop;
  }
  if (end > start) {
    step.short = end - start < 9 && step.base === 10 && !step.single;
    if (!(step.checksMarkers && step.markers!.has(bytes, start, end))) {
      if (isFloat) return Number.isNaN(field.value) ? -1 : end;
      const fits = field.value <= step.max && (field.sign > 0 || step.unsigned === 0);
      field.value = toNumber();
      return fits ? end : -1;
    }
  } else {
    const { classes } = plan;
    for (end = start; (classes[bytes[end]] & BOUNDARY) === 0;) {
      if (bytes[end] === step.separator || bytes[end] === step.quote) break;
      end++;
    }
    // In a line, a field that is absent gives back the white space before it.
    const isNull = end === start
      ? step.mayBeEmpty && (plan.cells || !padded)
      : step.markers?.has(bytes, start, end);
    if (!isNull) return -1;
  }
  field.value = NaN;
  return step.optional ? end : -1;
}
