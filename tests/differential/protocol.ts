// A request or an answer is a list of fields, each a string with one character for each byte.

import { bitsOf } from "../helpers.ts";

export type Fields = string[];

export function toLine(fields: Fields): string {
  const hex = (unit: string) => `\\${unit.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return fields.map((field) => field.replace(/[^ -[\]-~]/g, hex)).join("\t");
}

export function fromLine(line: string): Fields {
  const unit = (_: string, hex: string) => String.fromCharCode(parseInt(hex, 16));
  return line.split("\t").map((field) => field.replace(/\\(..)/g, unit));
}

export function doubleField(value: number): string {
  return Number.isNaN(value) ? "nan" : bitsOf(value).toString(16);
}

/** The `DIRECTIVE TYPE` pairs of a scan request. */
export function directivesOf(request: Fields): { source: string; type: string }[] {
  return Array.from(
    { length: request.length / 2 - 1 },
    (_, index) => ({ source: request[2 * index + 2], type: request[2 * index + 3] }),
  );
}
