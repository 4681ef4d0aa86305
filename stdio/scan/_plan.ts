import { MINUS } from "../../internal/ascii.ts";
import { Cache } from "../../internal/cache.ts";
import { CharSet, codePoints, type Range } from "../../internal/char_set.ts";
import { isSpace } from "../../internal/units.ts";
import { encode } from "../../internal/utf8.ts";
import { FormatReader } from "../format/_format_reader.ts";
import { prepareQuick } from "./_quick.ts";

const ANYTHING = /* @__PURE__ */ new CharSet([], true);
const NOT_SPACE = /* @__PURE__ */ new CharSet([[0x09, 0x0d], [0x20, 0x20]], true);

/** One step of a plan. All kinds share one shape, which keeps the scanner's loads monomorphic. */
export class Directive {
  kind: "integer" | "pointer" | "float" | "text" | "literal" | "offset" | "space" = "literal";
  /** As written in the format. */
  source = "";
  /** White space in a format is folded into the directive after it. */
  skipsSpace = false;
  /** Its place in the values, or −1 if it assigns nothing. */
  slot = -1;
  /** 0 if there is none. */
  width = 0;

  base = 10;
  /** Of an integer or a float. */
  bits = 32;
  signed = true;
  /** The greatest value of an integer of up to 32 bits. */
  max = 0;

  /** What a text field matches, by byte and by code point. */
  byteSet: CharSet = ANYTHING;
  characterSet: CharSet = ANYTHING;
  /** Whether the field must fill its width, as for `%c`. */
  exact = false;
  /** Whether it counts characters of UTF-8 and refuses invalid ones. */
  wide = false;
  givesBytes = false;

  /** A literal's one character as bytes, and as code units. */
  bytes: readonly number[] = [];
  units: readonly number[] = [];

  /** How the fast path takes it, and for text what it makes of each byte. */
  quick = 0;
  table: Uint8Array | undefined = undefined;
  /** The byte of a literal that comes right after it, which the fast path takes along; or −1. */
  separator = -1;
}

export interface ScanPlan {
  readonly directives: readonly Directive[];
  readonly valueCount: number;
  /** The values that `n$` leaves out. */
  readonly gaps: readonly number[];
  /** Whether any value is a view of the input. */
  readonly givesBytes: boolean;
}

/** The plan of each format. */
export const scanPlans: Cache<ScanPlan> = /* @__PURE__ */ new Cache(parse);

function parse(format: string): ScanPlan {
  const reader = new FormatReader(format);
  const directives: Directive[] = [];
  const types: string[] = [];
  while (!reader.done) {
    const directive = new Directive();
    for (; isSpace(reader.format.charCodeAt(reader.index)); reader.index++) {
      directive.skipsSpace = true;
    }
    reader.start = reader.index;
    if (reader.done) directive.kind = "space";
    else if (reader.take("%%")) {
      setLiteral(directive, "%");
      directive.skipsSpace = true;
    } else if (reader.take("%")) parseConversion(reader, directive);
    else setLiteral(directive, reader.character());
    directive.source = reader.directive;
    prepareQuick(directive, directives.at(-1));
    directives.push(directive);

    if (
      directive.slot >= 0 && (types[directive.slot] ??= typeOf(directive)) !== typeOf(directive)
    ) {
      throw reader.error("gives an argument a second type");
    }
  }
  const gaps = [...types.keys()].filter((slot) => types[slot] === undefined);
  return { directives, valueCount: types.length, gaps, givesBytes: types.includes("bytes") };
}

function typeOf({ kind, bits, givesBytes }: Directive): string {
  if (kind === "text") return givesBytes ? "bytes" : "string";
  return kind === "pointer" || (kind === "integer" && bits === 64) ? "bigint" : "number";
}

function setLiteral(directive: Directive, character: string): void {
  directive.bytes = Array.from(encode(character));
  directive.units = character.split("").map((unit) => unit.charCodeAt(0));
}

const BASES: Readonly<Record<string, number>> = { d: 10, i: 0, u: 10, o: 8, x: 16, b: 2 };

function parseConversion(reader: FormatReader, directive: Directive): void {
  const position = reader.position();
  const assigns = !reader.take("*");
  const width = reader.number();
  const allocates = reader.take("m");
  const conversion = reader.conversion();
  if (width === 0) throw reader.error("has a width of 0");
  directive.width = Math.min(width ?? 0, Number.MAX_SAFE_INTEGER);

  if ("cs[".includes(conversion)) parseText(reader, directive, conversion);
  else if ("diuoxXbBpn".includes(conversion)) parseInteger(reader, directive, conversion);
  else if ("aAeEfFgG".includes(conversion)) {
    reader.allowLengths("l", "L");
    directive.kind = "float";
    directive.bits = reader.length === "" ? 32 : 64;
  } else throw reader.error("is not a conversion");

  if (allocates && directive.kind !== "text") throw reader.error('cannot take "m"');
  if (!"c[n".includes(conversion)) directive.skipsSpace = true;
  if (assigns) directive.slot = reader.argument(position);
}

function parseInteger(reader: FormatReader, directive: Directive, conversion: string): void {
  if (conversion === "p") reader.allowLengths();
  if (conversion === "n" && directive.width > 0) throw reader.error("cannot take a width");
  directive.kind = conversion === "p" ? "pointer" : conversion === "n" ? "offset" : "integer";
  directive.base = BASES[conversion.toLowerCase()] ?? 16;
  directive.bits = conversion === "p" ? 64 : reader.integerBits();
  directive.signed = "din".includes(conversion);
  directive.max = 2 ** (directive.signed ? directive.bits - 1 : directive.bits) - 1;
}

function parseText(reader: FormatReader, directive: Directive, conversion: string): void {
  reader.allowLengths("h", "l");
  directive.kind = "text";
  directive.wide = reader.length === "l";
  directive.givesBytes = reader.length === "h";
  if (conversion === "c") {
    directive.exact = true;
    directive.width ||= 1;
  } else if (conversion === "s") directive.byteSet = directive.characterSet = NOT_SPACE;
  else {
    const negated = reader.take("^");
    const close = reader.format.indexOf("]", reader.index + 1); // The first member may be "]".
    if (close < 0) throw reader.error('has no closing "]"');
    const members = reader.format.slice(reader.index, close);
    reader.index = close + 1;
    const characters = codePoints(members);
    directive.byteSet = new CharSet(rangesOf(encode(members)), negated);
    directive.characterSet = new CharSet(rangesOf(characters), negated);
    // A set of ASCII alone stops at any other byte, and has no business judging it.
    directive.wide &&= negated || characters.some((code) => code >= 0x80);
  }
}

/** As in glibc, a dash is itself when it is first, last, or between members that descend. */
function rangesOf(members: ArrayLike<number>): Range[] {
  return Array.from(members, (member, index): Range => {
    const first = members[index - 1], last = members[index + 1];
    return member === MINUS && first <= last ? [first, last] : [member, member];
  });
}
