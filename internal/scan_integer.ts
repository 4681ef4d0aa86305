import { LOWER_B, LOWER_X, MINUS, PLUS, ZERO } from "./ascii.ts";
import type { NumberField } from "./number_field.ts";
import { type Bytes, digitValue, unitAt } from "./units.ts";

/** Scans the subject sequence of C23 7.24.1.7, from `start` and no further than `limit`. */
export function scanInteger(
  input: Bytes,
  start: number,
  limit: number,
  base: number,
  field: NumberField,
): void {
  let index = start;
  let end = start;
  const sign = index < limit ? unitAt(input, index) : 0;
  if (sign === MINUS || sign === PLUS) index++;

  if (base !== 10 && index < limit && unitAt(input, index) === ZERO) {
    const letter = index + 1 < limit ? unitAt(input, index + 1) | 0x20 : 0;
    const announced = letter === LOWER_X ? 16 : letter === LOWER_B ? 2 : 0;
    if (announced !== 0 && (base === 0 || base === announced)) {
      base = announced;
      end = index + 1; // Without digits to follow, the number is the "0" of the prefix.
      index += 2;
    } else if (base === 0) base = 8;
  } else if (base === 0) base = 10;

  const digits = index;
  let value = 0;
  for (; index < limit; index++) {
    const digit = digitValue(unitAt(input, index));
    if (digit >= base) break;
    value = value * base + digit;
  }
  field.end = index > digits ? index : end;
  field.stop = index;
  field.radix = base;
  field.value = value;
  field.negative = sign === MINUS;
  field.digits = digits;
}

/** The scanned integer as a 64-bit C type, or `undefined` if it does not fit. */
export function toLong(input: Bytes, field: NumberField, signed: boolean): bigint | undefined {
  const { value, negative } = field;
  if (value <= Number.MAX_SAFE_INTEGER && (signed || !negative)) {
    return BigInt(negative ? -value : value);
  }
  let high = 0, low = 0;
  for (let index = field.digits; index < field.stop; index++) {
    low = low * field.radix + digitValue(unitAt(input, index));
    const carry = Math.floor(low / 0x100000000);
    low -= carry * 0x100000000;
    high = high * field.radix + carry;
    if (high > 0xffffffff) return undefined;
  }
  const magnitude = (BigInt(high) << 32n) | BigInt(low);
  const exact = negative ? -magnitude : magnitude;
  if (!signed) return BigInt.asUintN(64, exact);
  return BigInt.asIntN(64, exact) === exact ? exact : undefined;
}
