import type { LineReader } from "./_line_reader.ts";
import { LineRecords } from "./_records.ts";
import type { Records, TextOptions, TextSource } from "./types.ts";

function lineText({ text, start, end }: LineReader): string {
  return text.slice(start, end);
}

/**
 * The lines of a text, without their ends. LF, CRLF and CR each end a line, and a UTF-8 or UTF-16
 * byte-order mark is honoured and dropped. Invalid text is a `ScanError`.
 *
 * @example
 * ```ts
 * import { readLines } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * const { body } = new Response("\ufeffone\r\n\r\ntwo");
 * assertEquals(await readLines(body!).toArray(), ["one", "", "two"]);
 * ```
 */
export function readLines(source: TextSource, options: TextOptions = {}): Records<string> {
  return new LineRecords(source, options, lineText);
}
