// Decides the right answer from what glibc and musl said. It is glibc's, unless one of the rules
// here applies. Each rule names a row of docs/compatibility.md, and gives an exact answer of its
// own: no case is left out.

import { directivesOf, doubleField, type Fields } from "./protocol.ts";
import { rephrase } from "./rephrase.ts";
import { subnormalWithExtraBit } from "./subnormal.ts";

export interface Expectation {
  /** What to ask our library: the request, or its directives up to the one that a rule decides. */
  request: Fields;
  answer: Fields;
  rule: string;
}

// C23 7.23.6.2 and 7.24.1: for each conversion, the longest run that could begin a number, and what
// a whole number is.
const FLOAT = [
  /^[+-]?(0x((\.?[\da-f]+|[\da-f]+\.[\da-f]*)p[+-]?\d*|[\da-f]*\.?[\da-f]*)|(\d+\.?\d*|\.\d+)(e[+-]?\d*)?|\.|i(n(f(i(n(i(ty?)?)?)?)?)?)?|n(a(n(\(\w*\)?)?)?)?)?/i,
  /^[+-]?(0x([\da-f]+\.?[\da-f]*|\.[\da-f]+)(p[+-]?\d+)?|(\d+\.?\d*|\.\d+)(e[+-]?\d+)?|inf|infinity|nan(\(\w*\))?)$/i,
];
const DECIMAL = [/^[+-]?\d*/, /\d$/];
const HEX = [/^[+-]?(0x)?[\da-f]*/i, /[\da-f]$/i];
const GRAMMAR: Record<string, RegExp[]> = {
  a: FLOAT,
  e: FLOAT,
  f: FLOAT,
  g: FLOAT,
  d: DECIMAL,
  u: DECIMAL,
  x: HEX,
  p: [/^(\((n(i(l\)?)?)?)?|[+-]?(0[xX])?[\da-fA-F]*)/, /[\da-fA-F)]$/],
  o: [/^[+-]?[0-7]*/, /\d$/],
  b: [/^[+-]?(0b)?[01]*/i, /\d$/],
  i: [/^[+-]?(0x[\da-f]*|0b[01]*|0[0-7]*|\d*)/i, /\d$|x[\da-f]+$/i],
};

/** The value of a whole integer field in its type, or `undefined` if it does not fit. */
function integerValue(item: string, letter: string, type: string): bigint | undefined {
  const body = item.replace(/^[+-]/, "").toLowerCase();
  const octal = letter === "o" || (letter === "i" && /^0\d/.test(body));
  const prefix = octal ? "0o" : letter === "b" ? "0b" : "xp".includes(letter) ? "0x" : "";
  const magnitude = BigInt(body.startsWith(prefix) ? body : prefix + body);
  const value = item[0] === "-" ? -magnitude : magnitude;
  const bits = 8 * Number(type[1]);
  if (type[0] === "i") return BigInt.asIntN(bits, value) === value ? value : undefined;
  return magnitude >> BigInt(bits) === 0n ? BigInt.asUintN(bits, value) : undefined;
}

interface Ruling {
  rule: string;
  end: number;
  /** Missing if the directive fails. */
  value?: string;
}

/** What the standard says of one directive at `start`, where glibc may say otherwise. */
function ruleOn(input: string, start: number, source: string, type: string): Ruling | undefined {
  const [, width, conversion] = /^%\*?(\d*)\w*([a-z])$/i.exec(source) ?? [];
  const letter = conversion?.toLowerCase();
  if (letter === "c" && start < input.length && start + Number(width) > input.length) {
    return { rule: "short-c", end: input.length };
  }
  if (!(letter in GRAMMAR)) return undefined;
  start += /^[\t-\r ]*/.exec(input.slice(start))![0].length;
  const tooNarrowForNil = letter === "p" && input[start] === "(" && /^[1-4]$/.test(width);
  if (start === input.length || tooNarrowForNil) return undefined;
  const [beginning, whole] = GRAMMAR[letter];
  const item = beginning.exec(input.slice(start, width ? start + Number(width) : undefined))![0];
  const end = start + item.length;
  if (item === "" && letter !== "b") return undefined;
  if (!whole.test(item)) return { rule: "partial-number", end };
  if (GRAMMAR[letter] === FLOAT) {
    if (item.endsWith(")")) return { rule: "nan-payload", end, value: "nan" };
    const subnormal = subnormalWithExtraBit(item, type === "f");
    return subnormal && { rule: "subnormal-bit", end, value: doubleField(subnormal.value) };
  }
  if (item === "(nil)") return undefined;
  const value = type === "" ? "" : integerValue(item, letter, type)?.toString();
  if (value === undefined) return { rule: "scan-range", end };
  const binary = letter === "b" || (letter === "i" && /^[+-]?0b/i.test(item));
  return binary ? { rule: "binary", end, value } : undefined;
}

function expectScan(request: Fields, glibc: Fields): Expectation | undefined {
  const starts = glibc.slice(glibc.lastIndexOf("|") + 1).map(Number);
  const values: string[] = [];
  let count = 0;
  for (const [index, { source, type }] of directivesOf(request).entries()) {
    if (starts[index] < 0) break;
    const ruling = ruleOn(request[1], starts[index], source, type);
    if (type !== "" && (ruling === undefined || ruling.value !== undefined)) {
      values.push(ruling?.value ?? glibc[2 + values.length]);
      if (type !== "n") count++;
    }
    if (ruling === undefined) continue;
    // After a success glibc has read something else, so it cannot speak for the later directives.
    const asked = ruling.value === undefined ? request : request.slice(0, 2 * index + 4);
    return {
      request: asked,
      answer: [String(count), String(ruling.end), ...values],
      rule: ruling.rule,
    };
  }
}

export function expect(request: Fields, glibc: Fields, musl: Fields): Expectation {
  const [kind] = request;
  if (kind === "scan") {
    const ruled = expectScan(request, glibc);
    if (ruled) return ruled;
    [glibc, musl] = [glibc, musl].map((answer) => answer.slice(0, answer.lastIndexOf("|")));
  }
  const subnormal = kind === "number" && /[df]$/.test(request[1]) &&
    subnormalWithExtraBit(request[2].slice(0, Number(glibc[1])), request[1] === "strtof");
  if (subnormal) {
    const answer = [doubleField(subnormal.value), glibc[1], subnormal.underflow ? "1" : "0"];
    return { request, answer, rule: "subnormal-bit" };
  }
  // After `ungetc`, a flush or a seek (which also comes before a write) can misplace glibc.
  const calls = kind === "file" ? request.slice(3).map((call) => call[0]).join("") : "";
  if (/u[^<]*[!012A-Z]/.test(calls) && String(glibc) !== String(musl)) {
    return { request, answer: musl, rule: "put-back" };
  }
  if (glibc[0] === "absent") return { request, answer: musl, rule: "only musl has it" };
  const agreement = String(glibc) === String(musl) ? "both agree" : "glibc, where musl differs";
  return { request, answer: glibc, rule: rephrase(request).rule ?? agreement };
}
