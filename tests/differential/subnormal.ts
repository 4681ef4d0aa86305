/**
 * The right value of a subnormal numeral with exactly one bit more than the type's precision, or
 * `undefined` for any other. glibc 2.36 drops that bit before it rounds.
 */
export function subnormalWithExtraBit(
  numeral: string,
  single: boolean,
): { value: number; underflow: boolean } | undefined {
  const text = numeral.trim().toLowerCase();
  const hex = text.includes("x");
  const parts = (hex ? /0x(\w*?)(?:\.(\w*?))?p(-\d+)$/ : /^[+-]?(\d*)\.?(\d*)e(-\d+)$/).exec(text);
  if (parts === null || Number(parts[3]) < -3000) return undefined;
  const [, whole, fraction = "", written] = parts;
  let mantissa = BigInt((hex ? "0x0" : "0") + whole + fraction);
  let exponent = Number(written) - fraction.length * (hex ? 4 : 1);
  const fives = hex ? 1n : 5n ** BigInt(-exponent);
  if (mantissa === 0n || mantissa % fives !== 0n) return undefined;
  for (mantissa /= fives; mantissa % 2n === 0n; exponent++) mantissa /= 2n;

  const [precision, lowest, least] = single ? [24, -149, 2 ** -149] : [53, -1074, Number.MIN_VALUE];
  const cut = BigInt(lowest - exponent);
  if (mantissa.toString(2).length !== precision + 1 || cut < 2n) return undefined;
  // The mantissa is odd and loses at least two bits, so there is no tie.
  const magnitude = Number((mantissa + (1n << (cut - 1n))) >> cut) * least;
  const roundsToNormal = cut === 2n && mantissa + 1n === 1n << BigInt(precision + 1);
  return { value: text[0] === "-" ? -magnitude : magnitude, underflow: !roundsToNormal };
}
