/**
 * `stdio.h`: scanning, printing and files, and whole text files read as people really save them.
 * @module
 */

export type { Bytes } from "../internal/units.ts";
export * from "./constants.ts";
export * from "./file/control.ts";
export * from "./file/fprintf.ts";
export * from "./file/fscanf.ts";
export { IOError } from "./file/io_error.ts";
export * from "./file/open.ts";
export * from "./file/read.ts";
export * from "./file/standard.ts";
export type * from "./file/types.ts";
export * from "./file/write.ts";
export * from "./format/format_error.ts";
export * from "./print/fmtcheck.ts";
export * from "./print/snprintf.ts";
export * from "./print/sprintf.ts";
export type * from "./print/types.ts";
export * from "./scan/sscanf.ts";
export type * from "./scan/types.ts";
export * from "./text/read_lines.ts";
export * from "./text/scan_error.ts";
export * from "./text/scan_lines.ts";
export * from "./text/scan_stream.ts";
export type * from "./text/types.ts";
