// Numbers as text: ordinary, extreme, and on or next to a rounding boundary.

import { doubleOf } from "../helpers.ts";
import type { Random } from "../random.ts";

const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz";

const sign = (random: Random) => random.pick(["", "", "", "-", "-", "+"]);

function mixCase(random: Random, text: string): string {
  return random.chance(0.7)
    ? text
    : text.replace(/./g, (c) => random.chance(0.5) ? c.toUpperCase() : c);
}

export function integerText(random: Random, base: number, bits: number): string {
  const radix = base || random.pick([2, 8, 10, 10, 16]);
  const edge = (1n << BigInt(bits - random.int(0, 1))) + BigInt(random.int(-2, 1));
  const digits = random.chance(0.1)
    ? edge.toString(radix)
    : random.chance(0.05)
    ? random.text(DIGITS.slice(0, radix), 1, 70)
    : random.bits(random.int(1, bits - 1)).toString(radix);
  const prefix = { 2: "0b", 8: "0", 16: "0x" }[radix] ?? "";
  return mixCase(random, sign(random) + (base === 0 || random.chance(0.4) ? prefix : "") + digits);
}

/** A point halfway between two floats, exactly, or cut short, or with a last digit changed. */
function boundary(random: Random, single: boolean): string {
  const [precision, lowest, highest] = single ? [24, -149, 104] : [53, -1074, 971];
  const exponent = random.pick([lowest, highest, random.int(lowest, highest), random.int(-70, 20)]);
  const top = 1n << BigInt(precision - 1);
  const mantissa = exponent === lowest && random.chance(0.6)
    ? random.pick([random.bits(random.int(0, precision - 1)), top - 1n])
    : random.pick([
      top | random.bits(precision - 1),
      top | random.bits(precision - 1),
      2n * top - 1n,
    ]);
  // In quarters, to reach the point below the least normal where tininess is decided.
  const quarters = 4n * mantissa + BigInt(random.pick([2, 2, 2, 2, 0, 1, 3]));
  const power = exponent - 2;
  if (random.chance(0.2)) {
    return `0x${quarters.toString(16)}.${
      random.pick(["", "0", "4", "8", `${"0".repeat(20)}1`])
    }p${power}`;
  }
  const exact = power < 0 ? quarters * 5n ** BigInt(-power) : quarters << BigInt(power);
  const extra = random.pick([0, 0, 1, 30, 850]);
  const digits = String(exact * 10n ** BigInt(extra) + BigInt(exact > 0n ? random.int(-1, 1) : 0));
  const kept = random.chance(0.5) ? digits : digits.slice(0, random.int(7, 34));
  return `${kept[0]}.${kept.slice(1)}e${Math.min(power, 0) - extra + digits.length - 1}`;
}

export function floatText(random: Random, single: boolean): string {
  const decimal = (min: number, max: number) => random.text(DIGITS.slice(0, 10), min, max);
  const hex = () => random.text(DIGITS.slice(0, 16), 0, 16);
  const exponent = (letter: string, most: number) =>
    random.chance(0.4) ? "" : letter + sign(random) + random.int(0, random.pick([9, 40, most]));
  const forms = [
    () => `${decimal(0, 5)}.${decimal(0, 5)}`,
    () => decimal(1, 22) + exponent("e", 330),
    () => `${decimal(0, 20)}.${"0".repeat(random.int(0, 9))}${decimal(0, 20)}${exponent("e", 330)}`,
    () => Math.abs(doubleOf(random.bits(64))).toPrecision(random.int(15, 19)),
    () => `0x${hex()}${random.pick([".", ""])}${hex()}${exponent("p", 1130)}`,
    () =>
      random.pick(["inf", "infinity", "nan", "nan()", "nan(0x_a1)", "0", `1e${decimal(5, 25)}`]),
    () => boundary(random, single),
    () => boundary(random, single),
  ];
  return mixCase(random, sign(random) + random.pick(forms)());
}

/** Mostly `text` as it is; else cut short, or with a character added, changed or removed. */
export function damage(random: Random, text: string): string {
  if (random.chance(0.65)) return text;
  const at = random.int(0, random.chance(0.5) ? text.length : Math.min(text.length, 8));
  if (random.chance(0.35)) return text.slice(0, at);
  return text.slice(0, at) + random.text("0189abefinpxX+-.,()_% \n\xe9", 0, 1) +
    text.slice(at + random.int(0, 1));
}
