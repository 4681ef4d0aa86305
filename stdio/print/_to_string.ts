// Prints to a string, where a width and a precision count code points.

import { content } from "../../internal/c_string.ts";
import { findByte } from "../../internal/find_byte.ts";
import { type Bytes, countCharacters, skipCharacters } from "../../internal/units.ts";
import { decode, decodeAscii } from "../../internal/utf8.ts";
import { checkedArguments } from "./_check.ts";
import { type Directive, precisionOf, type PrintPlan, widthOf } from "./_directive.ts";
import { printField } from "./_field.ts";
import { print } from "./_loop.ts";
import { printPlans } from "./_plan.ts";

/** Longer text is quicker to join than to copy. */
const SHORT = 32;

const scratch = /* @__PURE__ */ new Uint8Array(256);

export function printToString(format: string, given: readonly unknown[]): string {
  const plan = printPlans.get(format), args = checkedArguments(plan, given, undefined);
  if (suitsBytes(plan, args)) {
    // In ASCII a byte is a code point, and one string costs less to make than many joined.
    const end = print(scratch, 0, plan, args);
    if (end <= scratch.length) return decodeAscii(scratch, 0, end);
  }
  const { directives } = plan;
  let output = "";
  for (let step = 0; step < directives.length; step++) {
    const directive = directives[step];
    const isNumber = directive.kind === "integer" || directive.kind === "float";
    output += directive.text +
      (isNumber ? numberField(directive, args) : textField(directive, args));
  }
  return output + plan.after.text;
}

/** Whether the output is ASCII, and has a number that is quicker to print as bytes. */
function suitsBytes({ directives, ascii }: PrintPlan, args: readonly unknown[]): boolean {
  let gains = false;
  for (let step = 0; step < directives.length && !gains; step++) {
    const directive = directives[step];
    gains = directive.kind !== "text" && !isBareInteger(directive, args[directive.argument]);
  }
  for (let step = 0; step < directives.length && gains; step++) {
    const { kind, argument } = directives[step];
    gains = kind === "text" ? isShortAscii(args[argument]) : kind !== "character";
  }
  return gains && ascii;
}

function isShortAscii(value: unknown): boolean {
  if (typeof value !== "string" || value.length > SHORT) return false;
  let bits = 0;
  for (let index = 0; index < value.length; index++) bits |= value.charCodeAt(index);
  return bits < 0x80;
}

/** Whether the engine's own conversion prints it, which is quick for 32 bits. */
function isBareInteger({ shortcut, width, plus }: Directive, value: unknown): boolean {
  return shortcut === "signed" && width === 0 && plus === 0 && typeof value === "number" &&
    (value | 0) === value;
}

function numberField(directive: Directive, args: readonly unknown[]): string {
  const value = args[directive.argument];
  if (isBareInteger(directive, value)) return `${value}`;
  const length = printField(scratch, 0, directive, args);
  if (length <= scratch.length) return decodeAscii(scratch, 0, length);
  const bytes = new Uint8Array(length);
  return decodeAscii(bytes, 0, printField(bytes, 0, directive, args));
}

function textField(directive: Directive, args: readonly unknown[]): string {
  const value = args[directive.argument], width = widthOf(directive, args);
  if (directive.shortcut === "text" && width === 0 && typeof value === "string") {
    return content(value);
  }
  let text: string;
  if (directive.kind === "text") text = leadingText(value as Bytes, precisionOf(directive, args));
  else text = typeof value === "string" ? value : String.fromCodePoint(value as number);
  const count = width === 0 ? 0 : Math.abs(width) - countCharacters(text, text.length);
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
