import { digitCount, type Digits, printDigits } from "./_digits.ts";
import { openField, printWord } from "./_padding.ts";
import type { Directive } from "./_plan.ts";
import type { Sink } from "./_sink.ts";

/** Wraps where C converts the argument. Any other value that is too big is printed in full. */
function wrap(value: number | bigint, { bits, signed }: Directive): number | bigint {
  if (bits >= 32 && (signed || value >= 0)) return value;
  if (typeof value === "bigint" || bits === 64) {
    return signed ? BigInt.asIntN(bits, BigInt(value)) : BigInt.asUintN(bits, BigInt(value));
  }
  const top = value << (32 - bits);
  return signed ? top >> (32 - bits) : top >>> (32 - bits);
}

function digitsOf(value: number | bigint, { base, upper }: Directive): Digits {
  let digits: string;
  if (typeof value === "number" && Math.abs(value) <= Number.MAX_SAFE_INTEGER) {
    if (base === 10 || value === 0) return Math.abs(value);
    digits = value.toString(base);
  } else {
    if (value === 0n) return 0;
    digits = BigInt(value < 0 ? -value : value).toString(base);
  }
  return upper ? digits.toUpperCase() : digits;
}

export function printInteger(
  sink: Sink,
  directive: Directive,
  argument: number | bigint,
  width: number,
  precision: number,
): void {
  const value = wrap(argument, directive);
  const digits = digitsOf(value, directive);
  const zero = digits === 0;
  if (zero && directive.conversion === "p") return printWord(sink, "", "(nil)", width);

  let lead = value < 0 ? "-" : directive.plus;
  const significant = zero ? 0 : digitCount(digits);
  let count = Math.max(significant, precision < 0 ? 1 : precision);
  if (directive.alternate) {
    const { base, upper } = directive;
    if (base === 8) count = Math.max(count, significant + 1);
    else if (base === 16 && !zero) lead += upper ? "0X" : "0x";
    else if (base === 2 && !zero) lead += upper ? "0B" : "0b";
  }
  const after = openField(sink, lead, count, width, directive.zeros && precision < 0);
  sink.fill("0", count - significant);
  if (!zero) printDigits(sink, digits, significant);
  sink.fill(" ", after);
}
