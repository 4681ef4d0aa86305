import {
  CLOSE_PARENTHESIS,
  COLON,
  LOWER_E,
  LOWER_P,
  LOWER_X,
  MINUS,
  OPEN_PARENTHESIS,
  PLUS,
  POINT,
  ZERO,
} from "./ascii.ts";
import { narrow, powerOfTen } from "./float_math.ts";
import type { NumberField } from "./number_field.ts";
import { roundExactly, roundQuickly } from "./round_float.ts";
import { type Bytes, digitValue, isDigit, skipDigits, unitAt } from "./units.ts";

/**
 * Scans the subject sequence of C23 7.24.1.5, from `start` and no further than `limit`, and rounds
 * it once: to binary32 if `single`, else to binary64.
 */
export function scanFloat(
  input: Bytes,
  start: number,
  limit: number,
  single: boolean,
  field: NumberField,
): void {
  // Signs come and go in most data, so they are handled with no branch to mispredict.
  const sign = start < limit ? unitAt(input, start) : 0;
  const minus = +(sign === MINUS);
  const first = start + minus + +(sign === PLUS);
  let head = 0, point = -1, unit = 0, index = first;
  for (; index < limit && head < 9e14; index++) {
    unit = typeof input === "string" ? input.charCodeAt(index) : input[index];
    if ((unit - ZERO) >>> 0 <= 9) head = head * 10 + (unit - ZERO);
    else if (unit === POINT && point < 0) point = index;
    else break;
  }
  field.outOfRange = false;
  // The fast path: 2 to 14 characters of a double, and no letter to carry it on.
  if ((index - first - 2) >>> 0 <= 12 && unit <= COLON && !single) {
    field.end = field.stop = index;
    field.radix = 10;
    field.value = head / powerOfTen(point < 0 ? 0 : index - point - 1) * (1 - 2 * minus);
    return;
  }
  field.end = start;
  finishMagnitude(input, first, index, limit, head, point, single, field);
  field.value *= 1 - 2 * minus;
}

/**
 * Goes on from `index`. The digits before it are `head`, with a point at `point` unless that is −1.
 */
function finishMagnitude(
  input: Bytes,
  first: number,
  index: number,
  limit: number,
  head: number,
  point: number,
  single: boolean,
  field: NumberField,
): void {
  // The first 30 or so significant digits are `head` and then `tail`; both are exact.
  let tail = 0, tailDigits = 0, dropped = 0, unit = 0;
  for (; index < limit; index++) {
    unit = unitAt(input, index);
    if (!isDigit(unit)) {
      if (unit !== POINT || point >= 0) break;
      point = index;
    } else if (tailDigits < 15) {
      tail = tail * 10 + (unit - ZERO);
      tailDigits++;
    } else dropped++;
  }
  field.stop = index;
  field.radix = 10;
  if (index === first) return scanName(input, first, limit, field);
  if (index === first + 1) {
    if (point >= 0) return;
    if (head === 0 && (unit | 0x20) === LOWER_X) return scanHex(input, index, limit, single, field);
  }

  field.end = index;
  let exponent = point < 0 ? 0 : point + 1 - index;
  if ((unit | 0x20) === LOWER_E) exponent += scanExponent(input, index, limit, field);

  let value: number;
  if (tailDigits === 0 && exponent >= -22 && exponent <= 22) {
    // Both operands are exact, so the one operation rounds correctly (Clinger's fast path).
    value = exponent < 0 ? head / powerOfTen(-exponent) : head * powerOfTen(exponent);
  } else value = roundQuickly(head, tail, tailDigits, exponent + dropped);
  if (single) value = narrow(value);
  if (Number.isNaN(value)) roundExactly(input, first, index, 10, exponent, single, field);
  else field.value = value;
}

/** Scans the exponent whose letter is at `letter`. It is 0 if it has no digits. */
function scanExponent(input: Bytes, letter: number, limit: number, field: NumberField): number {
  let index = letter + 1;
  const sign = index < limit ? unitAt(input, index) : 0;
  if (sign === MINUS || sign === PLUS) index++;
  let exponent = 0;
  for (; index < limit && isDigit(unitAt(input, index)); index++) {
    // No input is long enough for its digits to make up for an exponent past this.
    if (exponent < 1e14) exponent = exponent * 10 + digitValue(unitAt(input, index));
    field.end = index + 1;
  }
  field.stop = index;
  field.radix = 10;
  return sign === MINUS ? 0 - exponent : exponent;
}

function scanHex(
  input: Bytes,
  letter: number,
  limit: number,
  single: boolean,
  field: NumberField,
): void {
  const first = letter + 1;
  const point = skipDigits(input, first, limit, 16);
  const hasPoint = point < limit && unitAt(input, point) === POINT;
  const end = hasPoint ? skipDigits(input, point + 1, limit, 16) : point;
  field.stop = end;
  field.radix = 16;
  if (end - first === (hasPoint ? 1 : 0)) {
    field.end = letter;
    field.value = 0;
    return;
  }
  field.end = end;
  let exponent = hasPoint ? 4 * (point + 1 - end) : 0;
  if (end < limit && (unitAt(input, end) | 0x20) === LOWER_P) {
    exponent += scanExponent(input, end, limit, field);
  }
  roundExactly(input, first, end, 16, exponent, single, field);
}

/** Scans `inf`, `infinity`, `nan` or `nan(…)`. */
function scanName(input: Bytes, first: number, limit: number, field: NumberField): void {
  const infinity = matchLetters(input, first, limit, "infinity");
  const nan = matchLetters(input, first, limit, "nan");
  field.stop = first + infinity + nan;
  field.radix = infinity === 8 ? -1 : 0;
  field.value = infinity > 0 ? Infinity : NaN;
  if (infinity >= 3 || nan === 3) field.end = first + (infinity === 8 ? 8 : 3);
  if (nan < 3 || field.stop === limit || unitAt(input, field.stop) !== OPEN_PARENTHESIS) return;
  field.radix = 37;
  field.stop = skipDigits(input, field.stop + 1, limit, field.radix);
  if (field.stop < limit && unitAt(input, field.stop) === CLOSE_PARENTHESIS) {
    field.end = ++field.stop;
    field.radix = -1;
  }
}

/** How many letters of `word` stand at `first`, in either case. */
function matchLetters(input: Bytes, first: number, limit: number, word: string): number {
  const most = Math.min(word.length, limit - first);
  let count = 0;
  while (count < most && (unitAt(input, first + count) | 0x20) === word.charCodeAt(count)) count++;
  return count;
}
