// Exact floating-point building blocks, shared by reading and printing.

/** Every power of ten that a double holds exactly. */
// deno-fmt-ignore
const POWERS_OF_TEN = /* @__PURE__ */ Float64Array.of(
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
  1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
);

/** 10 to the `exponent`, which is from 0 to 22. */
export function powerOfTen(exponent: number): number {
  return POWERS_OF_TEN[exponent];
}

/** The exact `a × b − product`, where `product` is `a * b` as rounded (Dekker's algorithm). */
export function productError(a: number, b: number, product: number): number {
  const aSpread = a * 134217729; // 2^27 + 1 cuts a double into halves that multiply exactly
  const bSpread = b * 134217729;
  const aHigh = aSpread - (aSpread - a);
  const bHigh = bSpread - (bSpread - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/**
 * A correctly rounded double as a float, or NaN where a second rounding could mislead: halfway
 * between two floats, and outside the normal range.
 */
export function narrow(value: number): number {
  if (value === 0) return 0;
  if (!(value > 1.2e-38 && value < 3.4e38)) return NaN;
  const nearest = Math.fround(value);
  const mirrored = 2 * value - nearest;
  return nearest !== value && Math.fround(mirrored) === mirrored ? NaN : nearest;
}

/** `numerator / denominator` to the nearest integer, ties to even. */
export function divideRounding(numerator: bigint, denominator: bigint): bigint {
  const quotient = numerator / denominator;
  const twiceRest = (numerator - quotient * denominator) * 2n;
  const up = twiceRest > denominator || (twiceRest === denominator && (quotient & 1n) === 1n);
  return up ? quotient + 1n : quotient;
}

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The exponent of a finite `value` ≥ 0 in scientific notation, or now and then one less. */
export function decimalExponent(value: number): number {
  if (value < 1e-300) return value === 0 ? 0 : Math.floor(Math.log10(value) - 1e-9);
  // Between powers of two, a double's top bits rise in a line that is at most 0.09 below its log2.
  bits.setFloat64(0, value);
  return Math.floor((bits.getInt32(0) / 0x100000 - 1023) * Math.LOG10E * Math.LN2);
}

/** The parts of a finite double that is not negative: it is `mantissa × 2^exponent`. */
export function decompose(value: number): { mantissa: bigint; exponent: number } {
  bits.setFloat64(0, value);
  const biased = bits.getUint16(0) >> 4;
  const fraction = bits.getBigUint64(0) & 0xfffffffffffffn;
  if (biased === 0) return { mantissa: fraction, exponent: -1074 };
  return { mantissa: fraction | 0x10000000000000n, exponent: biased - 1075 };
}

/** 2 to the `exponent`, from −1074 to 1023. The `**` operator is not promised to be exact. */
export function powerOfTwo(exponent: number): number {
  const pattern = exponent < -1022 ? 1n << BigInt(exponent + 1074) : BigInt(exponent + 1023) << 52n;
  bits.setBigUint64(0, pattern);
  return bits.getFloat64(0);
}
