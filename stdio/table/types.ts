import type { Checked } from "../format/_format_types.ts";
import type { ScanFormat } from "../scan/types.ts";
import type { ScanOptions } from "../text/types.ts";
import type { CheckFixed, CheckTable } from "./_format_checks.ts";

/** The options of `scanFixed`, which the other readers of cells have too. */
export interface CellOptions extends ScanOptions {
  /**
   * Texts that a `%?` field takes as `null`, besides an empty cell. They replace those that a
   * number has by default: `NA`, `N/A`, `#N/A`, `null`, `NULL` and `-`.
   */
  missing?: readonly string[];
  /** What stands before a number's fraction. Default: `"."`. */
  decimal?: "." | ",";
  /** What stands between a number's groups of three digits. Default: nothing may. */
  thousands?: "," | "." | " " | "'";
}

/** The options of `scanTable` and `scanMatrix`. */
export interface TableOptions extends CellOptions {
  /** One character; `" "` means runs of spaces and tabs. Default: found from the first row. */
  delimiter?: string;
  /** Whether the first row names the columns. Default: true if the format has names. */
  header?: boolean;
  /** With `false`, a double quote is a character like any other. */
  quote?: boolean;
}

/** What `scanMatrix` gives. */
export interface Matrix {
  /** How many rows it has. */
  rows: number;
  /** How many numbers each row has. */
  columns: number;
  /** The numbers in row order: the one in row `r` and column `c` is at `r * columns + c`. */
  data: Float64Array<ArrayBuffer>;
}

/** A format for `scanTable`. For a malformed literal it is a message that says why. */
export type TableFormat<Format extends string> = Format extends unknown
  ? ScanFormat<Format> extends Format ? Checked<Format, CheckTable<Format>> : ScanFormat<Format>
  : Format;

/** A format for `scanFixed`. For a malformed literal it is a message that says why. */
export type FixedFormat<Format extends string> = Format extends unknown
  ? ScanFormat<Format> extends Format ? Checked<Format, CheckFixed<Format>> : ScanFormat<Format>
  : Format;
