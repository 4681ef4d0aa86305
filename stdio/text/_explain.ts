import type { Directive, ScanPlan } from "../scan/_directive.ts";
import type { ScanFailure } from "../scan/types.ts";
import { shorten } from "./_excerpt.ts";
import { ScanError } from "./scan_error.ts";

/** Where a scan of one line went wrong. `directive` is missing if only text was left over. */
export interface Fault {
  line: number;
  text: string;
  index: number;
  /** Where reading stopped. */
  stop: number;
  reason: ScanFailure | "trailing";
  directive: Directive | undefined;
}

/** Says what was expected, what was found, and what to do about it. */
export function explain(fault: Fault, plan: ScanPlan): ScanError {
  const expected = fault.directive?.source ?? "end of line";
  const cause = likelyCause(fault, plan);
  return new ScanError(problem(fault) + (cause ? `; ${cause}` : ""), { ...fault, expected });
}

function problem({ text, index, stop, reason, directive }: Fault): string {
  const found = `"${shorten(text, index)}"`;
  if (directive === undefined) return `expected the end of the line, but found ${found}`;
  const source = `"${shorten(directive.source)}"`;
  if (reason === "range") {
    const number = directive.kind === "offset" ? String(index) : shorten(text.slice(index, stop));
    const wider = directive.source.replace(/(hh?|wf?\d+)?(.)$/, "l$2");
    return `${number} does not fit ${source}${directive.bits < 64 ? `; use "${wider}"` : ""}`;
  }
  if (reason === "encoding") return `${source} takes only valid characters, but found ${found}`;
  const noun = NOUNS[directive.kind];
  const wanted = noun === undefined ? source : `${noun} (${source})`;
  if (reason === "eof") return `expected ${wanted}, but the line ends`;
  return `expected ${wanted}, but found ${found}`;
}

const NOUNS: Readonly<Record<string, string | undefined>> = {
  integer: "an integer",
  float: "a number",
};

const SEPARATORS: Readonly<Record<string, string | undefined>> = {
  ",": "commas",
  ";": "semicolons",
  "\t": "tabs",
  "|": "bars",
};

/** Names the usual causes in files that people and spreadsheets save. */
function likelyCause(fault: Fault, { directives }: ScanPlan): string | undefined {
  const { line, text, index, reason, directive } = fault;
  if (reason === "range" || reason === "encoding") return;
  const found = text.charAt(index);
  const expects = (character: string) => directives.some(({ source }) => source === character);
  const wantsNumber = directive !== undefined && directive.kind in NOUNS;
  /** The fault with the character before it, and a few after. */
  const around = text.slice(Math.max(index - 1, 0), index + 5);

  if (wantsNumber && found === '"') return "a format does not know CSV's quotes";
  if (wantsNumber && /^[\p{Pd}\p{Nd}−]/u.test(found) && found > "\x7f") {
    return "a number takes only ASCII digits and signs";
  }
  if (wantsNumber && line === 1 && !/\d/.test(text)) {
    return 'if this is a header, set the "skip" option';
  }
  if (/^\d\.\d/.test(around) && directives.some(({ kind }) => kind === "integer")) {
    return 'a number with a fraction needs "%lf"';
  }
  const separator = SEPARATORS[found];
  const strayComma = expects(",") ? !directive && /^\d,\d/.test(around) : /\d,\d/.test(text);
  if (strayComma && (separator === undefined || found === ",")) {
    const commas = "a decimal comma or a thousands separator";
    return `a comma ends a number: it cannot be ${commas}, and between fields the format needs it too`;
  }
  if (separator && !expects(found)) return `the line has ${separator}, which the format lacks`;
  if (found === " " && directive?.kind === "literal") return "a space in the format skips spaces";
  if (directive === undefined && separator) return "the line has more fields than the format";
}
