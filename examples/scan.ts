// Prints each line of a text as a JSON array. Run it with --help.

import {
  fflush,
  fputs,
  IOError,
  perror,
  scanLines,
  type ScanValue,
  setvbuf,
  stdout,
  strtoi,
  type TextOptions,
} from "../mod.ts";
import { fail } from "./fail.ts";

const HELP = `Usage: scan.ts [OPTIONS] FORMAT [FILE]

Reads each line of FILE, or of standard input, with the scanf FORMAT, and prints
its values as a JSON array. In FORMAT, \\t, \\n, \\r and \\\\ mean what they do in C.

  --skip N          pass over the first N lines
  --comment PREFIX  pass over lines that begin with PREFIX
  --encoding LABEL  such as windows-1252; the default is UTF-8, or what a mark says
  --limit BYTES     the longest line allowed; the default is 64 MiB
  --keep-going      report a bad line and read on
  --help            print this

It exits with 1 for bad input, and with 2 for a bad command.

Example: scan.ts '%lf %lf %lf %d/%d %d' /proc/loadavg
`;

function count(flag: string, text: string): number {
  const { value, end, error } = strtoi(text);
  if (error || end < text.length) throw new Error(`${flag} takes a whole number, not "${text}"`);
  return value;
}

function parseArguments(args: string[]) {
  const options: TextOptions = {};
  const operands: string[] = [];
  for (let arg; (arg = args.shift()) !== undefined;) {
    const [, flag, attached] = /^(--[^=]*)(?:=(.*))?$/s.exec(arg) ?? [];
    const value = () => attached ?? args.shift() ?? fail(`${flag} needs a value`, 2);
    if (flag === undefined) operands.push(arg);
    else if (flag === "--") operands.push(...args.splice(0));
    else if (flag === "--skip") options.skip = count(flag, value());
    else if (flag === "--limit") options.limit = count(flag, value());
    else if (flag === "--comment") options.comment = value();
    else if (flag === "--encoding") options.encoding = value();
    else if (flag === "--keep-going") options.onError = report;
    else throw new Error(`${flag} is not an option; see --help`);
  }
  if (operands.length < 1 || operands.length > 2) {
    throw new Error("give FORMAT and at most one FILE; see --help");
  }
  const escapes: Record<string, string> = { t: "\t", n: "\n", r: "\r", "\\": "\\" };
  const format = operands[0].replace(/\\([tnr\\])/g, (_, letter) => escapes[letter]);
  return { format, path: operands[1] ?? "-", options };
}

/** JSON has no bigint, bytes, infinity or NaN, and `JSON.stringify` would lose them. */
function toJson(value: ScanValue | undefined): string {
  if (typeof value === "bigint") return String(value);
  if (value instanceof Uint8Array) return `[${value}]`;
  if (typeof value === "number" && !Number.isFinite(value)) return `"${value}"`;
  return Object.is(value, -0) ? "-0" : JSON.stringify(value ?? null);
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
let records;
try {
  const command = parseArguments([...Deno.args]);
  path = command.path;
  records = scanLines(chunksOf(path), command.format, command.options);
} catch (error) {
  fail((error as Error).message, 2);
}

setvbuf(stdout, "full");
try {
  await records.forEach((values) => fputs(`[${values.map(toJson).join(",")}]\n`, stdout));
  fflush(stdout);
} catch (error) {
  if (!(error instanceof IOError)) report(error as Error);
  else if (error.code !== "EPIPE") fail(error.message, 1); // A closed pipe, as from `head`, is fine.
}
