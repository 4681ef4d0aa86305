// The decimal digits of `value × 10^power`, rounded to a whole number with ties to even. There are
// three ways, and the first two decline where they could be wrong.

import { decompose, divideRounding, powerOfTen, productError } from "../../internal/float_math.ts";
import {
  HIGHEST_POWER,
  leadingPower,
  LOWEST_POWER,
  trailingPower,
} from "../../internal/power_pairs.ts";
import { countDigits, putDigits } from "./_digits.ts";
import { putAscii } from "./_put.ts";

/** Where the digits go. A double has up to 309 before its point and 1,074 after it. */
export const digits: Uint8Array = /* @__PURE__ */ new Uint8Array(1400);

/** Stores the digits for a finite `value` ≥ 0 in {@link digits}, and gives their count. */
export function scale(value: number, power: number): number {
  const whole = scaleInDouble(value, power);
  if (whole < 0) return scaleInPairs(value, power) || scaleExactly(value, power);
  const count = countDigits(whole);
  putDigits(digits, 0, count, whole);
  return count;
}

/**
 * The number itself, or −1. It needs an exact power of ten and a result under 2^52. There every
 * whole number and every half is a double, and rounding keeps order, so the rounded product lies on
 * the same side of a half as the true one, or on it. If it is on it, the sign of the rounding
 * error, which is computed exactly, decides.
 */
function scaleInDouble(value: number, power: number): number {
  if (power < -22 || power > 22) return -1;
  const factor = powerOfTen(Math.abs(power));
  const scaled = power < 0 ? value / factor : value * factor;
  if (scaled >= 0x10000000000000) return -1;
  const floor = Math.floor(scaled);
  const fraction = scaled - floor;
  if (fraction !== 0.5) return floor + +(fraction > 0.5);
  if (power < 0) return -1;
  const error = productError(value, factor, scaled);
  return error > 0 || (error === 0 && floor % 2 === 1) ? floor + 1 : floor;
}

/**
 * The count of digits, or 0. The product of two doubles is good to 1e-30 of itself, and so to 1e-9
 * of a unit while it is under 10^21. That settles the rounding unless it is very near a half.
 */
function scaleInPairs(value: number, power: number): number {
  if (power < LOWEST_POWER || power > HIGHEST_POWER) return 0;
  const factor = leadingPower(power);
  const product = value * factor;
  if (!(product < 1e21 && value < 1e290)) return 0;
  const error = productError(value, factor, product) + value * trailingPower(power);

  // The result is `high × 10^9 + low`. The subtraction is exact, as its two sides are close.
  let high = Math.floor(product / 1e9);
  const shifted = high * 1e9;
  const rest = product - shifted - productError(high, 1e9, shifted) + error;
  let low = Math.round(rest);
  if (Math.abs(rest - low) > 0.49999) return 0;
  const carry = Math.floor(low / 1e9);
  high += carry;
  low -= carry * 1e9;

  const count = high > 0 ? countDigits(high) + 9 : countDigits(low);
  if (high > 0) putDigits(digits, 0, count - 9, high);
  putDigits(digits, Math.max(count - 9, 0), count, low);
  return count;
}

/** {@link scale} with BigInt, which always works. */
export function scaleExactly(value: number, power: number): number {
  const { mantissa, exponent } = decompose(value);
  const tens = 10n ** BigInt(Math.abs(power));
  const numerator = (power > 0 ? mantissa * tens : mantissa) << BigInt(Math.max(exponent, 0));
  const denominator = (power < 0 ? tens : 1n) << BigInt(Math.max(-exponent, 0));
  return putAscii(digits, 0, divideRounding(numerator, denominator).toString());
}
