// Prints each line of a text, or each row of a table, as JSON.
// deno run examples/scan.ts --help

import {
  fflush,
  fputs,
  IOError,
  perror,
  type Records,
  scanFixed,
  scanLines,
  scanTable,
  setvbuf,
  stdout,
} from "../mod.ts";
import { fail } from "./fail.ts";
import { HELP, parseCommand } from "./scan_command.ts";

/** JSON has no bigint, bytes, infinity or NaN, and `JSON.stringify` would lose them. */
function toJson(value: unknown): string {
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number" && !Number.isFinite(value)) return `"${value}"`;
  if (typeof value !== "object" || value === null) {
    return Object.is(value, -0) ? "-0" : JSON.stringify(value ?? null);
  }
  if (value instanceof Uint8Array) return `[${value}]`;
  if (Array.isArray(value)) return `[${value.map(toJson)}]`;
  return `{${
    Object.entries(value).map(([key, field]) => `${JSON.stringify(key)}:${toJson(field)}`)
  }}`;
}

/** Output is buffered, and flushed whenever the program is about to wait for input. */
async function* chunksOf(path: string) {
  for await (const chunk of (path === "-" ? Deno.stdin : await Deno.open(path)).readable) {
    yield chunk;
    fflush(stdout);
  }
}

function report(error: Error): void {
  fflush(stdout);
  // Deno's own message says which permission to give, and C's would not.
  const shown = error instanceof Deno.errors.NotCapable ? new Error(error.message) : error;
  perror(path === "-" ? null : path, shown);
  Deno.exitCode = 1;
}

if (Deno.args.includes("--help")) {
  fputs(HELP, stdout);
  Deno.exit(0);
}

let path = "-";
let records: Records<unknown>;
try {
  const { format, kinds, table, fixed, keepGoing, ...command } = parseCommand(Deno.args);
  const source = chunksOf(path = command.path);
  const options = { ...command.options, onError: keepGoing ? report : undefined };
  if (table) records = scanTable(source, format, options);
  else if (fixed) records = scanFixed(source, format, options);
  else records = kinds ? scanLines(source, kinds, options) : scanLines(source, format, options);
} catch (error) {
  fail((error as Error).message, 2);
}

setvbuf(stdout, "full");
try {
  await records.forEach((record) => fputs(`${toJson(record)}\n`, stdout));
  fflush(stdout);
} catch (error) {
  if (!(error instanceof IOError)) report(error as Error);
  else if (error.code !== "EPIPE") fail(error); // A closed pipe, as from `head`, is fine.
}
