// Prints to a string, where a width and a precision count code points.

import { content } from "../../internal/c_string.ts";
import { findByte } from "../../internal/find_byte.ts";
import { type Bytes, countCharacters, skipCharacters } from "../../internal/units.ts";
import { decode, decodeAscii } from "../../internal/utf8.ts";
import { argumentsOf, checkField } from "./_check.ts";
import { type Directive, precisionOf, widthOf } from "./_directive.ts";
import { printField } from "./_field.ts";
import { print } from "./_loop.ts";
import { printPlans } from "./_plan.ts";

const scratch = /* @__PURE__ */ new Uint8Array(256);

export function printToString(format: string, given: readonly unknown[]): string {
  const plan = printPlans.get(format), args = argumentsOf(plan, given);
  const { directives, after } = plan;
  if (plan.ascii && gainsByBytes(directives, args)) {
    // In ASCII a byte is a code point, and one string costs less to make than many joined.
    const end = print(scratch, 0, plan, args, true);
    if (end >= 0 && end <= scratch.length) return decodeAscii(scratch, 0, end);
  }
  let output = "";
  for (let step = 0; step < directives.length; step++) {
    const directive = directives[step], value = args[directive.argument];
    let field: string;
    if (isBareInteger(directive, value)) field = `${value}`;
    else if (directive.shortcut === "text" && directive.width === 0 && typeof value === "string") {
      field = content(value);
    } else {
      checkField(plan, directive, args, false);
      const isNumber = directive.kind === "integer" || directive.kind === "float";
      field = isNumber ? numberField(directive, args) : textField(directive, args);
    }
    output += directive.text + field;
  }
  return output + after.text;
}

/** Whether the output has a number that is quicker to print as bytes. */
function gainsByBytes(directives: readonly Directive[], args: readonly unknown[]): boolean {
  for (let step = 0; step < directives.length; step++) {
    const directive = directives[step];
    if (directive.kind !== "text" && !isBareInteger(directive, args[directive.argument])) {
      return true;
    }
  }
  return false;
}

/** Whether the engine's own conversion prints it, which is quick for 32 bits. */
function isBareInteger(
  { shortcut, width, plus, precision, signed }: Directive,
  value: unknown,
): boolean {
  return shortcut === "integer" && signed && precision < 0 && width === 0 && plus === 0 &&
    typeof value === "number" &&
    (value | 0) === value;
}

function numberField(directive: Directive, args: readonly unknown[]): string {
  const length = printField(scratch, 0, directive, args);
  if (length <= scratch.length) return decodeAscii(scratch, 0, length);
  const bytes = new Uint8Array(length);
  return decodeAscii(bytes, 0, printField(bytes, 0, directive, args));
}

function textField(directive: Directive, args: readonly unknown[]): string {
  const value = args[directive.argument], width = widthOf(directive, args);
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
