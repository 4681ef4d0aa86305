// The tables that the jobs on files read.

import { decimal, expectedTotal, integer, random, real, word } from "./data.ts";
import { sum, tempFile } from "./job.ts";

export const ROWS = 100_000;

export interface Table {
  name: string;
  /** A letter for each column: d, s or f. */
  types: string;
  rows: string[][];
  checksum: number;
}

export function tableOf(name: string, types: string, rows: string[][]): Table {
  const valuesOf = (row: string[]) =>
    row.map((cell, at) => types[at] === "s" ? cell : Number(cell));
  return { name, types, rows, checksum: sum(rows, (row) => expectedTotal(valuesOf(row))) };
}

const make = (name: string, types: string, row: () => string[]) =>
  tableOf(name, types, Array.from({ length: ROWS }, row));

/** As NumPy's `savetxt` writes a number. */
const asNumPy = () => real().toExponential(18).replace(/(e.)(\d)$/, "$10$2");

/** As C's `%f` writes a number under 100, so that lengths vary little. */
const asC = () => (random.int(-1e8, 1e8) / 1e6).toFixed(6);

// Each is made on demand: millions of live strings would slow every collection of garbage.
export const shortFloats = () =>
  make("short floats", "fff", () => [decimal(), decimal(), decimal()]);
export const evenFloats = () => make("`%f` floats", "fff", () => [asC(), asC(), asC()]);
export const mixedFields = () =>
  make(
    "mixed fields",
    "dsfd",
    () => [`${integer()}`, word(), decimal(), `${-1 - integer()}`],
  );
export const longFloats = () =>
  make("`%.18e` floats", "fff", () => [asNumPy(), asNumPy(), asNumPy()]);

export const formatOf = (types: string, flag = "") =>
  Array.from(types, (type) => `%${flag}${type === "f" ? "lf" : type}`).join(" ");

export const textOf = (rows: string[][], delimiter: string, end = "\n") =>
  rows.map((row) => row.join(delimiter) + end).join("");

export const fileOf = (rows: string[][], delimiter: string, end?: string) =>
  tempFile(textOf(rows, delimiter, end));

export const streamOf = (path: string) => Deno.openSync(path).readable;

/** The checksum of some columns, to be worked out after the clock has stopped. */
export const later = (columns: () => ArrayLike<unknown>[]) => () => sum(columns(), expectedTotal);
