// What a table asks of a well-formed format, in types. `_columns.ts` is its twin at run time. Each
// check gives `true`, or the reason for a compile error.

import type { Content, IsLiteral, TakeRun } from "../format/_format_types.ts";
import type { ScanDirective } from "../scan/_format_parser.ts";

/**
 * Only conversions, with white space between them.
 * @internal
 */
export type CheckTable<Format extends string> = IsLiteral<Format> extends true
  ? TableCells<Content<Format>, NoColumn>
  : true;

/**
 * A width on each conversion but the last.
 * @internal
 */
export type CheckFixed<Format extends string> = IsLiteral<Format> extends true
  ? FixedCells<Content<Format>, NoColumn>
  : true;

type NoColumn = "a table needs at least one conversion";
type Literal = "a table's format has only conversions and white space; set the delimiter option";
type NotACell = "a table takes no groups and no %n";

type TableCells<Text extends string, AtEnd> =
  TakeRun<Text, " " | "\t" | "\n" | "\v" | "\f" | "\r">[1] extends infer Trimmed
    ? Trimmed extends "" ? AtEnd
    : Trimmed extends `%%${string}` ? Literal
    : Trimmed extends `%${infer After}`
      ? ScanDirective<After> extends
        { rest: infer Rest extends string; conversion: infer Conversion }
        ? Conversion extends "n" ? NotACell : TableCells<Rest, true>
      : NotACell
    : Literal
    : never;

type FixedCells<Text extends string, AtEnd> = Text extends `${string}%${infer After}`
  ? After extends `%${infer Rest}` ? FixedCells<Rest, AtEnd>
  : ScanDirective<After> extends
    { rest: infer Rest extends string; conversion: infer Conversion; width: infer Width }
    ? Conversion extends "n" ? NotACell
    : [Width, Conversion, Rest] extends [`${string}`, "c" | "C", string] | [string, string, ""]
      ? FixedCells<Rest, true>
    : Width extends "" ? "each conversion but the last needs a width"
    : FixedCells<Rest, true>
  : NotACell
  : AtEnd;
