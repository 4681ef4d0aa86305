import { describe } from "../../internal/arguments.ts";
import { Cache } from "../../internal/cache.ts";
import { encode } from "../../internal/utf8.ts";
import { FormatReader } from "../format/_format_reader.ts";
import { DEFAULT_LIMIT } from "../_limit.ts";
import { quickKind } from "./_quick.ts";

/** Text of the format that is printed as it stands. */
export interface Literal {
  readonly text: string;
  readonly bytes: Uint8Array;
}

/** One conversion, and as a literal the text before it. All kinds share one shape. */
export class Directive implements Literal {
  readonly text: string;
  readonly bytes: Uint8Array;
  kind: "integer" | "float" | "text" | "character" = "integer";
  /** As written in the format. */
  source = "";
  /** In lower case. */
  conversion = "";
  upper = false;

  left = false;
  zeros = false;
  alternate = false;
  /** What stands before a number that is not negative: "+", " " or nothing. */
  plus = "";
  width = 0;
  /** −1 if there is none. */
  precision = -1;

  /** Indices into the arguments; for a width or a precision, −1 unless it is a `*`. */
  argument = 0;
  widthArgument = -1;
  precisionArgument = -1;

  base = 10;
  bits = 32;
  signed = true;
  /** `%lc` or `%ls`. */
  wide = false;
  /** How the fast path takes it. */
  quick = 0;

  constructor(before: Literal) {
    this.text = before.text;
    this.bytes = before.bytes;
  }
}

export interface PrintPlan {
  readonly directives: readonly Directive[];
  /** The text after the last conversion. */
  readonly after: Literal;
  /** Whether the fast path takes every directive, and the format is ASCII. */
  readonly quick: boolean;
}

/** The plan of each format. */
export const printPlans: Cache<PrintPlan> = /* @__PURE__ */ new Cache(parse);

function parse(format: string): PrintPlan {
  const reader = new FormatReader(format);
  const directives: Directive[] = [];
  const used = new Set<number>();
  let highest = { argument: -1, start: 0, index: 0 };
  let literal = parseLiteral(reader);
  for (; !reader.done; literal = parseLiteral(reader)) {
    const directive = parseDirective(reader, literal);
    directives.push(directive);
    for (
      const argument of [directive.widthArgument, directive.precisionArgument, directive.argument]
    ) {
      used.add(argument);
      if (argument > highest.argument) {
        highest = { argument, start: reader.start, index: reader.index };
      }
    }
  }
  for (let argument = 0; argument < highest.argument; argument++) {
    if (used.has(argument)) continue;
    reader.start = highest.start;
    reader.index = highest.index;
    throw reader.error(`comes after argument ${argument + 1}, which is not used`);
  }
  const quick = directives.every(({ quick }) => quick !== 0) && !/\P{ASCII}/u.test(format);
  return { directives, after: literal, quick };
}

function parseLiteral(reader: FormatReader): Literal {
  let text = "";
  for (;;) {
    const percent = reader.format.indexOf("%", reader.index);
    const end = percent < 0 ? reader.format.length : percent;
    text += reader.format.slice(reader.index, end);
    reader.index = end;
    if (!reader.take("%%")) return { text, bytes: encode(text) };
    text += "%";
  }
}

function parseDirective(reader: FormatReader, before: Literal): Directive {
  const directive = new Directive(before);
  reader.start = reader.index++;
  const position = reader.position();
  for (;;) {
    if (reader.take("-")) directive.left = true;
    else if (reader.take("0")) directive.zeros = true;
    else if (reader.take("#")) directive.alternate = true;
    else if (reader.take("+")) directive.plus = "+";
    else if (reader.take(" ")) directive.plus ||= " ";
    else if (!reader.take("'")) break; // The C locale does not group digits.
  }
  if (reader.take("*")) directive.widthArgument = reader.argument(reader.position());
  else directive.width = reader.number() ?? 0;
  if (reader.take(".*")) directive.precisionArgument = reader.argument(reader.position());
  else if (reader.take(".")) directive.precision = reader.number() ?? 0;

  parseConversion(reader, directive);
  directive.argument = reader.argument(position);
  directive.source = reader.directive;
  directive.quick = quickKind(directive);
  if (Math.max(directive.width, directive.precision) > DEFAULT_LIMIT) {
    throw new RangeError(
      `${describe(directive.source)} has a width or precision over the limit of ${DEFAULT_LIMIT}`,
    );
  }
  return directive;
}

const BASES: Readonly<Record<string, number>> = { o: 8, x: 16, p: 16, b: 2 };

function parseConversion(reader: FormatReader, directive: Directive): void {
  const conversion = reader.conversion();
  directive.conversion = conversion.toLowerCase();
  directive.upper = conversion !== directive.conversion;
  if ("diuoxXbBp".includes(conversion)) {
    if (conversion === "p") reader.allowLengths();
    directive.bits = conversion === "p" ? 64 : reader.integerBits();
    directive.base = BASES[directive.conversion] ?? 10;
    directive.signed = "di".includes(conversion);
    // glibc prints a pointer as "%#lx", but heeds "+" and " ".
    if (conversion === "p") directive.alternate = true;
    else if (!directive.signed) directive.plus = "";
  } else if ("aAeEfFgG".includes(conversion)) {
    reader.allowLengths("l", "L");
    directive.kind = "float";
  } else if ("cs".includes(conversion)) {
    reader.allowLengths("l");
    directive.kind = conversion === "c" ? "character" : "text";
    directive.wide = reader.length === "l";
  } else if (conversion === "n") {
    throw reader.error("is not supported; use the length that is returned");
  } else throw reader.error("is not a conversion");
}
