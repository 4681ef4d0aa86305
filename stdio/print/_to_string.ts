// Prints to a string, where a width and a precision count code points. ASCII is gathered as bytes,
// as one string costs less to make than many joined.

import { SPACE } from "../../internal/ascii.ts";
import { content } from "../../internal/c_string.ts";
import { findByte } from "../../internal/find_byte.ts";
import { type Bytes, countCharacters, skipCharacters } from "../../internal/units.ts";
import { decode, decodeAscii } from "../../internal/utf8.ts";
import { checkedArguments } from "./_check.ts";
import { type Directive, type Literal, precisionOf, widthOf } from "./_directive.ts";
import { printPlans } from "./_plan.ts";
import { putBytes, putRun } from "./_put.ts";
import { printField } from "./_to_bytes.ts";

/** Longer text is joined as it is. */
const SHORT = 16;

const gathered = /* @__PURE__ */ new Uint8Array(256);

export function printToString(format: string, given: readonly unknown[]): string {
  const plan = printPlans.get(format), args = checkedArguments(plan, given, undefined);
  const { directives } = plan;
  let output = "", at = 0;
  for (let step = 0;; step++) {
    const literal = step < directives.length ? directives[step] : plan.after;
    if (gathers(literal, at)) at = putBytes(gathered, at, literal.bytes, 0, literal.bytes.length);
    else {
      output += decodeAscii(gathered, 0, at) + literal.text;
      at = 0;
    }
    if (step === directives.length) return output + decodeAscii(gathered, 0, at);

    const directive = directives[step];
    const isNumber = directive.kind === "integer" || directive.kind === "float";
    const end = isNumber
      ? printField(gathered, at, directive, args)
      : gatherText(at, directive, args);
    if (end >= 0 && end <= gathered.length) at = end;
    else {
      output += decodeAscii(gathered, 0, at) +
        (isNumber ? longNumber(end - at, directive, args) : textField(directive, args));
      at = 0;
    }
  }
}

function gathers({ ascii, bytes }: Literal, at: number): boolean {
  return ascii && bytes.length <= SHORT && at + SHORT <= gathered.length;
}

/** Gathers the field if it is a short string of ASCII, and else gives −1. */
function gatherText(start: number, directive: Directive, args: readonly unknown[]): number {
  const value = args[directive.argument], width = widthOf(directive, args);
  if (typeof value !== "string" || value.length > SHORT) return -1;
  const precision = directive.kind === "text" ? precisionOf(directive, args) : -1;
  const length = precision >= 0 && precision < value.length ? precision : value.length;
  let at = putRun(gathered, start, SPACE, width - length);
  for (let index = 0; index < length; index++) {
    const unit = value.charCodeAt(index);
    if ((unit - 1) >>> 0 >= 0x7f) return -1;
    gathered[at++] = unit;
  }
  return putRun(gathered, at, SPACE, -width - length);
}

function longNumber(length: number, directive: Directive, args: readonly unknown[]): string {
  const bytes = new Uint8Array(length);
  return decodeAscii(bytes, 0, printField(bytes, 0, directive, args));
}

function textField(directive: Directive, args: readonly unknown[]): string {
  const value = args[directive.argument], width = widthOf(directive, args);
  const text = directive.kind === "text"
    ? leadingText(value as Bytes, precisionOf(directive, args))
    : typeof value === "string"
    ? value
    : String.fromCodePoint(value as number);
  const count = Math.abs(width) - (width === 0 ? 0 : countCharacters(text, text.length));
  if (count <= 0) return text;
  return width > 0 ? " ".repeat(count) + text : text + " ".repeat(count);
}

/** The text of a C string, cut to `most` characters unless that is −1. */
function leadingText(value: Bytes, most: number): string {
  if (typeof value !== "string") {
    const enough = most < 0 ? value.length : Math.min(value.length, 4 * most);
    value = decode(value, 0, findByte(value, 0, 0, enough));
  }
  return content(most < 0 ? value : value.slice(0, skipCharacters(value, 0, value.length, most)));
}
