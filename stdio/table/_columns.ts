// From a scanf format to the columns of a table.

import { describe } from "../../internal/arguments.ts";
import { FormatError } from "../format/format_error.ts";
import { type Directive, isNumeric, type ScanPlan } from "../scan/_directive.ts";

/** How one cell of each row is read. */
export interface Column {
  /** `"ignored"` is a column of the header that the format does not name. */
  readonly kind: "float" | "integer" | "text" | "ignored";
  /** Its place in the values, or −1. */
  readonly slot: number;
  readonly optional: boolean;
  /** Whether any number, safe integer or text of its kind will do, with nothing more to check. */
  readonly plain: boolean;
  readonly directive: Directive;
}

export function columnOf(directive: Directive): Column {
  const { kind, slot, optional, width, length, conversion } = directive;
  const plain = width === 0 &&
    (kind === "float" || (length === "" && !"c[qp".includes(conversion)));
  return {
    kind: kind === "float" ? kind : isNumeric(directive) ? "integer" : "text",
    slot,
    optional,
    plain,
    directive,
  };
}

export function ignoredColumn({ directive }: Column): Column {
  return { kind: "ignored", slot: -1, optional: true, plain: false, directive };
}

function refuse(
  { format }: ScanPlan,
  { source, position }: Directive,
  problem: string,
): FormatError {
  return new FormatError(`${describe(source)} ${problem}`, format, position);
}

/** The conversions of `plan`, which must all be able to read a cell. */
function conversionsOf(plan: ScanPlan): Directive[] {
  const misfit = plan.directives.find(({ kind }) => kind === "group" || kind === "offset");
  if (misfit !== undefined) {
    throw refuse(plan, misfit, "reads no cell; a table takes no groups and no %n");
  }
  const conversions = plan.directives.filter(({ conversion }) => conversion !== "");
  if (conversions.length === 0) {
    throw new FormatError("a table needs at least one conversion", plan.format, 0);
  }
  return conversions;
}

export function tableColumns(plan: ScanPlan): Column[] {
  const literal = plan.directives.find(({ kind }) => kind === "literal");
  if (literal !== undefined) {
    const advice =
      'write only conversions and white space, and set the "delimiter" option if need be';
    throw refuse(plan, literal, `is a literal, which a table's format cannot have; ${advice}`);
  }
  return conversionsOf(plan).map(columnOf);
}

/** A stretch of a fixed-width line: a cell, or one character that must be there. */
export interface Stretch {
  /** In characters, or −1 for the rest of the line. */
  readonly width: number;
  readonly column: Column | undefined;
  readonly literal: string;
}

export function fixedStretches(plan: ScanPlan): Stretch[] {
  conversionsOf(plan);
  const literalOf = (literal: string): Stretch => ({ width: 1, column: undefined, literal });
  return plan.directives.flatMap((directive, index, { length }) => {
    const spaces = Array.from(directive.spaces, literalOf);
    if (directive.kind === "space") return spaces;
    if (directive.kind === "literal") {
      return [...spaces, literalOf(String.fromCharCode(...directive.units))];
    }
    if (directive.width === 0 && index < length - 1) {
      throw refuse(
        plan,
        directive,
        "needs a width; only the very end of the format may take the rest",
      );
    }
    // The width has done its work once the cell is cut.
    const { plain } = columnOf({ ...directive, width: 0 });
    const column = { ...columnOf(directive), plain };
    return [...spaces, { width: directive.width || -1, column, literal: "" }];
  });
}
