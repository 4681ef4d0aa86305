import { describe, wrongType } from "../../internal/arguments.ts";
import { content } from "../../internal/c_string.ts";
import { skipDigits } from "../../internal/units.ts";
import { FormatError } from "./format_error.ts";

/** glibc's `NL_ARGMAX`. */
const MOST_ARGUMENTS = 4096;

/** The bits of the integer type that each length names. A prefix comes after what it begins. */
// deno-fmt-ignore
const INTEGER_BITS: Readonly<Record<string, number>> = {
  hh: 8, h: 16, ll: 64, l: 64, j: 64, z: 64, t: 64,
  w8: 8, w16: 16, w32: 32, w64: 64, wf8: 8, wf16: 64, wf32: 64, wf64: 64, "": 32,
};

/** The syntax that `scanf` and `printf` formats share. `_format_types.ts` is its twin in types. */
export class FormatReader {
  /** The format up to its first NUL, as for any C string. */
  readonly format: string;
  index = 0;
  /** Where the current directive begins. */
  start = 0;
  /** The current directive's length modifier. */
  length = "";
  /** The argument that each name stands for. */
  readonly names: Map<string, number> = new Map();
  private style: "named" | "numbered" | "plain" | undefined;
  private nextArgument = 0;

  constructor(format: string) {
    if (typeof format !== "string") throw wrongType("format", "a string", format);
    this.format = content(format);
  }

  get done(): boolean {
    return this.index >= this.format.length;
  }

  /** The current directive, as far as it has been read. */
  get directive(): string {
    return this.format.slice(this.start, this.index);
  }

  error(problem: string): FormatError {
    return new FormatError(`${describe(this.directive)} ${problem}`, this.format, this.start);
  }

  sees(text: string): boolean {
    return this.format.startsWith(text, this.index);
  }

  /** Passes over `text` if it comes next. */
  take(text: string): boolean {
    const found = this.sees(text);
    if (found) this.index += text.length;
    return found;
  }

  character(): string {
    if (this.done) throw this.error('is unfinished; write "%%" for a percent sign');
    const character = String.fromCodePoint(this.format.codePointAt(this.index)!);
    this.index += character.length;
    return character;
  }

  number(): number | undefined {
    const first = this.index;
    this.index = skipDigits(this.format, first, this.format.length, 10);
    return this.index > first ? Number(this.format.slice(first, this.index)) : undefined;
  }

  /** The `n` of an `n$`, if one comes next. */
  position(): number | undefined {
    const first = this.index;
    const position = this.format[first] === "0" ? undefined : this.number();
    if (position === undefined || !this.take("$")) {
      this.index = first;
      return undefined;
    }
    if (position > MOST_ARGUMENTS) throw this.error(`is past argument ${MOST_ARGUMENTS}`);
    return position;
  }

  /** The name of a `(name)`, if one comes next. */
  name(): string | undefined {
    if (!this.take("(")) return undefined;
    const first = this.index, close = this.format.indexOf(")", first);
    if (close < 0) throw this.error('has a name with no closing ")"');
    this.index = close + 1;
    return this.format.slice(first, close);
  }

  /** The index of the argument that has this name or this position, or else of the next one. */
  argument(key: string | number | undefined): number {
    const style = key === undefined ? "plain" : typeof key === "string" ? "named" : "numbered";
    if (style !== (this.style ??= style)) {
      throw this.error(
        style === "named" || this.style === "named"
          ? "mixes named and unnamed arguments"
          : 'mixes numbered ("n$") and unnumbered arguments',
      );
    }
    if (typeof key !== "string") return key === undefined ? this.nextArgument++ : key - 1;
    if (!this.names.has(key)) this.names.set(key, this.names.size);
    return this.names.get(key)!;
  }

  /** Reads a length modifier and a conversion. POSIX's `C` and `S` are read as `lc` and `ls`. */
  conversion(): string {
    this.length = this.take("L") ? "L" : Object.keys(INTEGER_BITS).find((key) => this.take(key))!;
    const conversion = this.character();
    if (conversion === "q" && /^[diuoxXbBn]/.test(this.format.charAt(this.index))) {
      const meant = this.character();
      throw this.error(`has BSD's length "q"; write "ll", as in "%ll${meant}"`);
    }
    if (conversion !== "C" && conversion !== "S") return conversion;
    this.allowLengths();
    this.length = "l";
    return conversion.toLowerCase();
  }

  /** Checks that the length modifier, if there is one, is among `allowed`. */
  allowLengths(...allowed: string[]): void {
    if (this.length !== "" && !allowed.includes(this.length)) {
      throw this.error(`cannot take the length "${this.length}"`);
    }
  }

  integerBits(): number {
    this.allowLengths(...Object.keys(INTEGER_BITS));
    return INTEGER_BITS[this.length];
  }
}
