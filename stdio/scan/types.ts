import type { Checked } from "../format/_format_types.ts";
import type { ParseScan } from "./_format_parser.ts";

/** Anything that a conversion can give. */
export type ScanValue = number | bigint | string | Uint8Array;

/** Why a scan stopped short. */
export type ScanFailure = "mismatch" | "eof" | "range" | "encoding";

/** What the `scanf` family gives. */
export type ScanResult<Values> =
  | {
    /** The whole format matched. */
    ok: true;
    /** What C returns: the number of values, not counting `%n`. */
    count: number;
    /** The values in order, `%n` among them. */
    values: Values;
    /** The offset at which reading stopped. */
    end: number;
  }
  | {
    /** A directive failed. */
    ok: false;
    /** What C returns: the number of values, or `EOF` if the input failed before the first. */
    count: number;
    /** The values assigned before the failure. */
    values: Partial<Values>;
    /** The offset at which reading stopped. */
    end: number;
    /** Why it failed. */
    reason: ScanFailure;
    /** The directive that failed. */
    expected: string;
  };

/**
 * The values that `Format` gives: a tuple for a literal, or an object if it has names. A format
 * known only at run time is typed as `ScanValue[]`, which is true only if it has no name, `?`,
 * group or gap in its `n$`.
 */
export type ScanValues<Format extends string> = Format extends unknown
  ? ParseScan<Format, ScanValue[]> extends infer Values extends object ? Values : ScanValue[]
  : never;

/** A `scanf` format. For a malformed literal it is a message that says why. */
export type ScanFormat<Format extends string> = Format extends unknown
  ? Checked<Format, ParseScan<Format, ScanValue[]>>
  : Format;
