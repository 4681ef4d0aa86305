import { decompose, divideRounding, powerOfTen } from "../../internal/float_math.ts";
import { digitCount, type Digits, printDigits, scale } from "./_digits.ts";
import { openField, printWord } from "./_padding.ts";
import type { Directive } from "./_plan.ts";
import type { Sink } from "./_sink.ts";

/** No double has more decimal places than this, or more significant digits. The rest are zeros. */
const MOST_PLACES = 1074;
const HEX_PLACES = 13;

export function printFloat(
  sink: Sink,
  directive: Directive,
  argument: number,
  width: number,
  precision: number,
): void {
  const { conversion, upper } = directive;
  const sign = argument < 0 || Object.is(argument, -0) ? "-" : directive.plus;
  const value = Math.abs(argument);
  if (!Number.isFinite(value)) {
    const word = value === Infinity ? "inf" : "nan";
    return printWord(sink, sign, upper ? word.toUpperCase() : word, width);
  }
  if (conversion === "a") return printHex(sink, directive, sign, value, width, precision);

  if (precision < 0) precision = 6;
  if (conversion === "g" && precision > 0) precision--; // From significant digits to places.
  let places = Math.min(precision, MOST_PLACES);
  let zeros = precision - places;
  if (conversion === "f") {
    return printPoint(sink, directive, sign, scale(value, places), places, zeros, "", width);
  }

  // The estimate is right or one too low, and rounding may carry into one more digit.
  let exponent = value === 0 ? 0 : Math.floor(Math.log10(value) - 1e-9);
  let digits = scale(value, places - exponent);
  while (digitCount(digits) > places + 1) digits = scale(value, places - ++exponent);

  let suffix = "";
  if (conversion === "g" && exponent >= -4 && exponent <= precision) places -= exponent;
  else suffix = exponentText(upper ? "E" : "e", exponent, 2);
  if (conversion === "g" && !directive.alternate) {
    zeros = 0;
    if (typeof digits === "number") {
      for (; places > 0 && Number.isInteger(digits / 10); places--) digits /= 10;
    } else for (; places > 0 && digits.endsWith("0"); places--) digits = digits.slice(0, -1) || "0";
  }
  printPoint(sink, directive, sign, digits, places, zeros, suffix, width);
}

function exponentText(letter: string, exponent: number, fewestDigits: number): string {
  return letter + (exponent < 0 ? "-" : "+") +
    String(Math.abs(exponent)).padStart(fewestDigits, "0");
}

/** As glibc does: a subnormal starts with 0, and a carry makes the first digit 2. */
function printHex(
  sink: Sink,
  directive: Directive,
  sign: string,
  value: number,
  width: number,
  precision: number,
): void {
  const { mantissa, exponent } = decompose(value);
  let places = precision < 0 ? HEX_PLACES : Math.min(precision, HEX_PLACES);
  const rounded = divideRounding(mantissa, 1n << BigInt(4 * (HEX_PLACES - places)));
  let digits = rounded.toString(16).padStart(places + 1, "0");
  for (; precision < 0 && places > 0 && digits.endsWith("0"); places--) {
    digits = digits.slice(0, -1);
  }

  const cased = (text: string) => directive.upper ? text.toUpperCase() : text;
  const suffix = exponentText(cased("p"), value === 0 ? 0 : exponent + 52, 1);
  const zeros = Math.max(precision - places, 0);
  printPoint(sink, directive, sign + cased("0x"), cased(digits), places, zeros, suffix, width);
}

/** Prints `digits` with a point before the last `places` of them, then `zeros` and `suffix`. */
function printPoint(
  sink: Sink,
  directive: Directive,
  lead: string,
  digits: Digits,
  places: number,
  zeros: number,
  suffix: string,
  width: number,
): void {
  let whole: Digits = 0;
  let fraction = digits;
  if (typeof digits === "string") {
    const cut = Math.max(digits.length - places, 0);
    whole = digits.slice(0, cut) || 0;
    fraction = digits.slice(cut);
  } else if (places <= 15) {
    // Exact: at most 2^52, the quotient is too far from the next whole number to round up to it.
    whole = Math.floor(digits / powerOfTen(places));
    fraction = digits - whole * powerOfTen(places);
  }
  const wholeCount = digitCount(whole);
  const hasPoint = places + zeros > 0 || directive.alternate;
  const length = wholeCount + (hasPoint ? 1 : 0) + places + zeros + suffix.length;

  const after = openField(sink, lead, length, width, directive.zeros);
  printDigits(sink, whole, wholeCount);
  if (hasPoint) sink.ascii(".");
  if (places > 0) printDigits(sink, fraction, places);
  sink.fill("0", zeros);
  if (suffix !== "") sink.ascii(suffix);
  sink.fill(" ", after);
}
