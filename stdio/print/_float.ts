import {
  LOWER_CASE_BIT,
  LOWER_E,
  LOWER_P,
  LOWER_X,
  MINUS,
  PLUS,
  POINT,
  ZERO,
} from "../../internal/ascii.ts";
import { decimalExponent, decompose, divideRounding } from "../../internal/float_math.ts";
import { countDigits, putDigits } from "./_digits.ts";
import type { Directive } from "./_directive.ts";
import { openNumber, putAscii, putBytes, putRun, putWord } from "./_put.ts";
import { digits, scale } from "./_scale.ts";

/** No double has more decimal places than this, or more significant digits. The rest are zeros. */
const MOST_PLACES = 1074;
const HEX_PLACES = 13;

/** In place of an exponent: the number has none. No double's exponent is as large. */
const NO_EXPONENT = 9999;

/** Prints all of a float's field but the padding on its right, and gives where that ends. */
export function printFloat(
  out: Uint8Array,
  at: number,
  directive: Directive,
  argument: number,
  width: number,
  precision: number,
): number {
  const { conversion, plus } = directive;
  // As arithmetic, so that no branch depends on the sign. 1 / −0 is negative too.
  const sign = plus + (MINUS - plus) * (+(argument < 0) | +(1 / argument < 0));
  const value = Math.abs(argument);
  if (!(value < Infinity)) return printName(out, at, directive, sign, value, width);
  if (conversion === "a") return printHex(out, at, directive, sign, value, width, precision);

  if (precision < 0) precision = 6;
  if (conversion === "g" && precision > 0) precision--; // From significant digits to places.
  let places = Math.min(precision, MOST_PLACES);
  let zeros = precision - places;
  let exponent = NO_EXPONENT, count: number;
  if (conversion === "f") count = scale(value, places);
  else {
    // The estimate is right or one too low, and rounding may carry into one more digit.
    exponent = decimalExponent(value);
    count = scale(value, places - exponent);
    while (count > places + 1) count = scale(value, places - ++exponent);
    if (conversion === "g" && exponent >= -4 && exponent <= precision) {
      places -= exponent;
      exponent = NO_EXPONENT;
    }
    if (conversion === "g" && !directive.alternate) {
      zeros = 0;
      if (value === 0) places = 0;
      for (; places > 0 && digits[count - 1] === ZERO; places--) count--;
    }
  }
  return printPoint(out, at, directive, sign, count, places, zeros, exponent, width);
}

function printName(
  out: Uint8Array,
  at: number,
  { upper }: Directive,
  sign: number,
  value: number,
  width: number,
) {
  const word = (sign === 0 ? "" : String.fromCharCode(sign)) + (value === Infinity ? "inf" : "nan");
  return putWord(out, at, upper ? word.toUpperCase() : word, width);
}

/** As glibc does: a subnormal starts with 0, and a carry makes the first digit 2. */
function printHex(
  out: Uint8Array,
  at: number,
  directive: Directive,
  sign: number,
  value: number,
  width: number,
  precision: number,
): number {
  const { mantissa, exponent } = decompose(value);
  let places = precision < 0 ? HEX_PLACES : Math.min(precision, HEX_PLACES);
  const rounded = divideRounding(mantissa, 1n << BigInt(4 * (HEX_PLACES - places)));
  const text = rounded.toString(16).padStart(places + 1, "0");
  putAscii(digits, 0, directive.upper ? text.toUpperCase() : text);
  while (precision < 0 && places > 0 && digits[places] === ZERO) places--;
  const zeros = Math.max(precision - places, 0);
  return printPoint(
    out,
    at,
    directive,
    sign,
    places + 1,
    places,
    zeros,
    value === 0 ? 0 : exponent + 52,
    width,
  );
}

/**
 * Prints `count` of the `digits` with a point before the last `places`, then `zeros` and
 * `exponent`.
 */
function printPoint(
  out: Uint8Array,
  at: number,
  directive: Directive,
  sign: number,
  count: number,
  places: number,
  zeros: number,
  exponent: number,
  width: number,
): number {
  const isHex = directive.conversion === "a";
  const cased = directive.upper ? ~LOWER_CASE_BIT : -1;
  const whole = count - places;
  const hasPoint = places + zeros > 0 || directive.alternate;
  const suffix = exponent === NO_EXPONENT
    ? 0
    : 2 + Math.max(countDigits(Math.abs(exponent)), isHex ? 1 : 2);
  const length = Math.max(whole, 1) + +hasPoint + places + zeros + suffix;

  at = openNumber(out, at, sign, isHex ? LOWER_X & cased : 0, length, width, directive.zeros);
  if (whole > 0) at = putBytes(out, at, digits, 0, whole);
  else out[at++] = ZERO;
  if (hasPoint) out[at++] = POINT;
  if (whole < 0) at = putRun(out, at, ZERO, -whole);
  at = putBytes(out, at, digits, Math.max(whole, 0), count);
  if (zeros > 0) at = putRun(out, at, ZERO, zeros);
  if (suffix === 0) return at;
  out[at] = (isHex ? LOWER_P : LOWER_E) & cased;
  out[at + 1] = PLUS + (MINUS - PLUS) * +(exponent < 0);
  putDigits(out, at + 2, at + suffix, Math.abs(exponent));
  return at + suffix;
}
