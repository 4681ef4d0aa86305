import { DelimiterStream, TextLineStream } from "@std/streams";
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { fopen, fscanf, getline, readLines, scanLines } from "../../mod.ts";
import { makeRecords, total } from "../data.ts";
import { type Job, sum, tempFile } from "../job.ts";

const ROWS = 40_000;

const streamOf = (path: string) => Deno.openSync(path).readable;

function textLines(path: string): ReadableStream<string> {
  return streamOf(path).pipeThrough(new TextDecoderStream()).pipeThrough(new TextLineStream());
}

async function lengthsOf(lines: AsyncIterable<{ length: number }>): Promise<number> {
  let checksum = 0;
  for await (const line of lines) checksum += line.length;
  return checksum;
}

export function fileJobs(): Job[] {
  const tables = makeRecords(ROWS).map((table) => ({ ...table, path: tempFile(table.text) }));
  const overFiles =
    (read: (table: typeof tables[number]) => number | Promise<number>) => async () => {
      let checksum = 0;
      for (const table of tables) checksum += await read(table);
      return checksum;
    };
  const shared = { unit: "line", count: ROWS * tables.length };
  return [{
    ...shared,
    name: "records from a file",
    checksum: sum(tables, (table) => table.checksum),
    ours: {
      "scanLines forEach": overFiles(async ({ path, format }) => {
        let checksum = 0;
        await scanLines(streamOf(path), format).forEach((values) =>
          void (checksum += total(values))
        );
        return checksum;
      }),
      fscanf: overFiles(({ path, format }) => {
        using file = fopen(path, "r");
        let checksum = 0;
        for (let next; (next = fscanf(file, format)).ok;) checksum += total(next.values);
        return checksum;
      }),
    },
    peers: {
      "TextLineStream with split": overFiles(async ({ path, split }) => {
        let checksum = 0;
        for await (const line of textLines(path)) checksum += total(split(line));
        return checksum;
      }),
    },
    glibc: { job: "fscanf", tables },
  }, {
    ...shared,
    name: "lines from a file",
    checksum: sum(tables, ({ text }) => text.length - ROWS),
    ours: {
      "readLines forEach": overFiles(async ({ path }) => {
        let checksum = 0;
        await readLines(streamOf(path)).forEach((line) => void (checksum += line.length));
        return checksum;
      }),
      "readLines for await": overFiles(({ path }) => lengthsOf(readLines(streamOf(path)))),
      getline: overFiles(({ path }) => {
        using file = fopen(path, "r");
        let checksum = 0;
        for (let line; (line = getline(file)) !== null;) checksum += line.length - 1;
        return checksum;
      }),
    },
    peers: {
      TextLineStream: overFiles(({ path }) => lengthsOf(textLines(path))),
      DelimiterStream: overFiles(({ path }) =>
        lengthsOf(streamOf(path).pipeThrough(new DelimiterStream(Uint8Array.of(10))))
      ),
      "node:readline": overFiles(({ path }) => lengthsOf(createInterface(createReadStream(path)))),
    },
    glibc: { job: "getline", tables },
  }];
}
