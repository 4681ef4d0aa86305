import { skipSpace } from "../../internal/units.ts";
import type { Directive, ScanPlan } from "../scan/plan.ts";
import type { ScanFailure } from "../scan/types.ts";
import { shorten } from "./excerpt.ts";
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
  return new ScanError(problem(fault) + hint(fault, plan), { ...fault, expected });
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
  const gap = skipSpace(text, index, text.length) > index;
  const advice = gap && directive.kind === "literal" ? "; a space in the format skips spaces" : "";
  return `expected ${wanted}, but found ${found}${advice}`;
}

const NOUNS: Readonly<Record<string, string | undefined>> = {
  integer: "an integer",
  float: "a number",
};

/** Names the usual causes in files that people and spreadsheets save. */
function hint({ line, text, index, stop, reason, directive }: Fault, plan: ScanPlan): string {
  if (reason === "range" || reason === "encoding") return "";
  const { directives } = plan;
  const expects = (character: string) => directives.some(({ source }) => source === character);
  if (
    text.includes(";") && expects(",") && !directives.some(({ source }) => source.includes(";"))
  ) {
    return "; the line has semicolons where the format has commas";
  }
  if (!expects(",") && /\d,\d/.test(text)) {
    if (directives.some(({ kind }) => kind === "float")) {
      return "; a number takes a decimal point, not a decimal comma or a thousands separator";
    }
    if (text[index] === ",") return "; an integer takes no thousands separator";
  }
  const noNumber = directive !== undefined && directive.kind in NOUNS && stop - index <= 3;
  const header = line === 1 && noNumber && !/\d/.test(text);
  return header ? '; if this is a header, set the "skip" option' : "";
}
