import { LOWER_B, LOWER_CASE_BIT, LOWER_X, MINUS, ZERO } from "../../internal/ascii.ts";
import { countDigits, putDigits } from "./_digits.ts";
import type { Directive } from "./_directive.ts";
import { openNumber, putAscii, putRun, putWord } from "./_put.ts";

/** The digits in lower case, and then in upper case. */
const DIGITS = /* @__PURE__ */ Uint8Array.from(
  "0123456789abcdef0123456789ABCDEF",
  (digit) => digit.charCodeAt(0),
);

/** Wraps where C converts the argument. Any other value that is too big is printed in full. */
function wrap(value: number | bigint, { bits, signed }: Directive): number | bigint {
  if (typeof value === "bigint" || bits === 64) {
    return signed ? BigInt.asIntN(bits, BigInt(value)) : BigInt.asUintN(bits, BigInt(value));
  }
  const top = value << (32 - bits);
  return signed ? top >> (32 - bits) : top >>> (32 - bits);
}

function spell(value: number | bigint, { base, upper }: Directive): string {
  const text = BigInt(value < 0 ? -value : value).toString(base);
  return upper ? text.toUpperCase() : text;
}

/** Prints all of an integer's field but the padding on its right, and gives where that ends. */
export function printInteger(
  out: Uint8Array,
  at: number,
  directive: Directive,
  argument: number | bigint,
  width: number,
  precision: number,
): number {
  const { base, plus, upper } = directive;
  if (directive.bits < 32 || (!directive.signed && argument < 0)) {
    argument = wrap(argument, directive);
  }
  const value = typeof argument === "number" ? argument : Number(argument);
  const magnitude = Math.abs(value);
  /** The bits in a digit, for a base that is a power of two. */
  const shift = 31 - Math.clz32(base);
  const text = magnitude > Number.MAX_SAFE_INTEGER ? spell(argument, directive) : undefined;
  const high = base === 10 || magnitude <= 0xffffffff ? 0 : magnitude / 0x100000000 | 0;

  let count: number;
  if (text !== undefined) count = text.length;
  else if (magnitude === 0) {
    if (directive.conversion === "p") return putWord(out, at, "(nil)", width);
    count = 0;
  } else if (base === 10) count = countDigits(magnitude);
  else count = ((high > 0 ? 63 - Math.clz32(high) : 31 - Math.clz32(magnitude)) / shift | 0) + 1;

  let places = Math.max(count, precision < 0 ? 1 : precision), prefix = 0;
  if (directive.alternate && base !== 10) {
    if (base === 8) places = Math.max(places, count + 1);
    else if (count > 0) prefix = (base === 16 ? LOWER_X : LOWER_B) & (upper ? ~LOWER_CASE_BIT : -1);
  }
  const sign = plus + (MINUS - plus) * +(value < 0); // As arithmetic, with no branch to mispredict.
  at = openNumber(out, at, sign, prefix, places, width, directive.zeros && precision < 0);
  if (places > count) at = putRun(out, at, ZERO, places - count);
  if (text !== undefined) return putAscii(out, at, text);
  if (base === 10) putDigits(out, at, at + count, magnitude);
  else putBits(out, at, at + count, high, magnitude | 0, shift, upper ? 16 : 0);
  return at + count;
}

/** Stores the 64 bits of `high` and `low` from `start` to `end`, `shift` bits to a digit. */
function putBits(
  out: Uint8Array,
  start: number,
  end: number,
  high: number,
  low: number,
  shift: number,
  alphabet: number,
): void {
  for (const mask = (1 << shift) - 1; end > start; high >>>= shift) {
    out[--end] = DIGITS[alphabet + (low & mask)];
    low = (low >>> shift) | (high << (32 - shift));
  }
}
