import { decompose, divideRounding, powerOfTen, productError } from "../../internal/float_math.ts";
import type { Sink } from "./_sink.ts";

/** A whole number that is not negative: a safe integer, or else its digits. */
export type Digits = number | string;

export function digitCount(digits: Digits): number {
  if (typeof digits === "string") return digits.length;
  let count = 1;
  for (let bound = 10; digits >= bound; bound *= 10) count++;
  return count;
}

/** Prints `digits` in `count` places, with leading zeros if it has fewer. */
export function printDigits(sink: Sink, digits: Digits, count: number): void {
  if (typeof digits === "number") return sink.decimal(digits, count);
  sink.fill("0", count - digits.length);
  sink.ascii(digits);
}

/** `value × 10^power` to the nearest whole number, ties to even, for a finite `value` ≥ 0. */
export function scaleExactly(value: number, power: number): string {
  const { mantissa, exponent } = decompose(value);
  const tens = 10n ** BigInt(Math.abs(power));
  const numerator = (power > 0 ? mantissa * tens : mantissa) << BigInt(Math.max(exponent, 0));
  const denominator = (power < 0 ? tens : 1n) << BigInt(Math.max(-exponent, 0));
  return divideRounding(numerator, denominator).toString();
}

/**
 * {@link scaleExactly} without BigInt, or −1. It needs an exact power of ten and a result under
 * 2^52. There every whole number and every half is a double, and rounding keeps order, so the
 * rounded product lies on the same side of a half as the true one, or on it. If it is on it, the
 * sign of the rounding error, which is computed exactly, decides.
 */
export function scaleQuickly(value: number, power: number): number {
  if (power < -22 || power > 22) return -1;
  const factor = powerOfTen(Math.abs(power));
  const scaled = power < 0 ? value / factor : value * factor;
  if (scaled >= 0x10000000000000) return -1;
  const floor = Math.floor(scaled);
  const fraction = scaled - floor;
  if (fraction !== 0.5) return floor + Number(fraction > 0.5);
  if (power < 0) return -1;
  const error = productError(value, factor, scaled);
  return error > 0 || (error === 0 && floor % 2 === 1) ? floor + 1 : floor;
}

/** `value × 10^power` rounded as by {@link scaleExactly}, quickly where that can be. */
export function scale(value: number, power: number): Digits {
  const digits = scaleQuickly(value, power);
  return digits >= 0 ? digits : scaleExactly(value, power);
}
