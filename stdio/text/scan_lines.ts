import { skipSpace } from "../../internal/units.ts";
import type { ScanPlan } from "../scan/_directive.ts";
import { scanPlans } from "../scan/_plan.ts";
import { Scanner } from "../scan/_scanner.ts";
import type { ScanFailure, ScanFormat, ScanValues } from "../scan/types.ts";
import { explain } from "./_explain.ts";
import type { LineReader } from "./_line_reader.ts";
import { LineRecords } from "./_records.ts";
import type { Records, TextOptions, TextSource } from "./types.ts";

function scanLine(reader: LineReader, plan: ScanPlan): unknown[] | undefined {
  const { text, start, end } = reader;
  if (skipSpace(text, start, end) === end) return undefined;
  const scanner = new Scanner(plan, text, start, end, -1);
  const status = scanner.run() as "ok" | ScanFailure;
  const matched = status === "ok";
  const index = matched ? skipSpace(text, scanner.position, end) : scanner.fieldStart;
  if (matched && index === end) return plan.toRecord(scanner.values) as unknown[];

  reader.report(explain({
    line: reader.line,
    text: text.slice(start, end),
    index: index - start,
    stop: scanner.position - start,
    reason: matched ? "trailing" : status,
    directive: matched ? undefined : scanner.directive,
  }, plan));
}

/**
 * One tuple for each line of a text, which is read as `readLines` reads it. Blank lines are passed
 * over. Any other must match the whole format with only white space left, or it is a `ScanError`,
 * which comes after the records before it.
 *
 * @example
 * ```ts
 * import { scanLines } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * const table = "id name mean\n1 ada 2.5\n\n2 bob 4\n";
 * let total = 0;
 * for await (const [, , mean] of scanLines(table, "%d %s %lf", { skip: 1 })) total += mean;
 * assertEquals(total, 6.5);
 * ```
 */
export function scanLines<Format extends string>(
  source: TextSource,
  format: ScanFormat<Format>,
  options: TextOptions = {},
): Records<ScanValues<Format>> {
  const plan = scanPlans.get(format);
  const convert = (reader: LineReader) => scanLine(reader, plan) as ScanValues<Format> | undefined;
  return new LineRecords(source, options, convert);
}
