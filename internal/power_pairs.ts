// Powers of ten as sums of two doubles, which are good to about 1e-31.

import { productError } from "./float_math.ts";

/** Within these exponents, no product of a power with up to 31 digits overflows or underflows. */
export const LOWEST_POWER = -270, HIGHEST_POWER = 260;

/** Each pair is filled in on first use. */
const pairs = /* @__PURE__ */ new Float64Array(2 * (HIGHEST_POWER - LOWEST_POWER + 1));

function fillPair(exponent: number): void {
  const exact = 10n ** BigInt(Math.abs(exponent));
  let high = Number(exact);
  let low = Number(exact - BigInt(high));
  if (exponent < 0) {
    const inverse = 1 / high;
    const one = inverse * high;
    low = (1 - one - productError(inverse, high, one) - inverse * low) * inverse;
    high = inverse;
  }
  pairs[2 * (exponent - LOWEST_POWER)] = high;
  pairs[2 * (exponent - LOWEST_POWER) + 1] = low;
}

/** The larger part of 10^`exponent`. */
export function leadingPower(exponent: number): number {
  const slot = 2 * (exponent - LOWEST_POWER) | 0;
  if (pairs[slot] === 0) fillPair(exponent);
  return pairs[slot];
}

/** What {@link leadingPower}, which must be called first, leaves of 10^`exponent`. */
export function trailingPower(exponent: number): number {
  return pairs[2 * (exponent - LOWEST_POWER) + 1 | 0];
}
