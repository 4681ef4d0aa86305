import { sprintf as stdSprintf } from "@std/fmt/printf";
import { printf as fastPrintf } from "fast-printf";
import printj from "printj";
import sprintfJs from "sprintf-js";
import { snprintf, sprintf } from "../../mod.ts";
import { integer, random, word } from "../data.ts";
import { type Job, sum } from "../job.ts";

const ROWS = 4000;

type Argument = number | string;
type Print = (format: string, a: Argument, b: Argument, c: Argument) => string;

/** Each format, its types, and the same by hand. */
const FORMATS: [string, string, (d: string, s: string, f: string) => string][] = [
  ["%d %s %.2f", "dsf", (d, s, f) => `${d} ${s} ${f}`],
  ["%5d %-12s %8.2f", "dsf", (d, s, f) => `${d.padStart(5)} ${s.padEnd(12)} ${f.padStart(8)}`],
  ["%s = %d (%.2f%%)", "sdf", (d, s, f) => `${s} = ${d} (${f}%)`],
  [
    "%08d|%10s|%10.2f",
    "dsf",
    (d, s, f) => `${d.padStart(8, "0")}|${s.padStart(10)}|${f.padStart(10)}`,
  ],
  ["total %.2f,%6d,%s\n", "fds", (d, s, f) => `total ${f},${d.padStart(6)},${s}\n`],
];

/** Reading from the middle makes the engine finish a string that it has only promised. */
const use = (text: string) => text.length + text.charCodeAt(text.length >> 1);

export function printJobs(): Job[] {
  const tables = FORMATS.map(([format, types, byHand]) => {
    // Dividing by 997 makes no ties, which the peers and `toFixed` round the wrong way.
    const values = Array.from({ length: ROWS }, () => ({
      d: integer(),
      s: word(),
      f: random.int(1, 10 ** random.int(3, 7)) / 997,
    }));
    const rows = values.map((row) => Array.from(types, (type) => row[type as "d" | "s" | "f"]));
    const expected = values.map(({ d, s, f }) => byHand(String(d), s, f.toFixed(2)));
    // By column, the arguments lie about as close in memory as they do for C.
    const columns = Array.from(types, (type) => values.map((row) => row[type as "d" | "s" | "f"]));
    return {
      format,
      types,
      rows,
      columns,
      expected,
      text: rows.map((row) => row.join("\t")).join("\n"),
    };
  });
  const shared = {
    unit: "line",
    count: ROWS * tables.length,
    checksum: sum(tables, ({ expected }) => sum(expected, use)),
    glibc: { job: "snprintf", tables },
  };

  const dest = new Uint8Array(128);
  const intoBytes = () => {
    let checksum = 0;
    for (const { format, columns: [a, b, c] } of tables) {
      for (let row = 0; row < ROWS; row++) {
        const length = snprintf(dest, format, a[row], b[row], c[row]);
        checksum += length + dest[length >> 1];
      }
    }
    return checksum;
  };
  const pass = (print: Print) => {
    for (const { format, rows, expected } of tables) {
      const wrong = rows.findIndex(([a, b, c], index) =>
        print(format, a, b, c) !== expected[index]
      );
      if (wrong >= 0) throw new Error(`${print.name} misprints ${format} of ${rows[wrong]}`);
    }
    return () => {
      let checksum = 0;
      for (const { format, columns: [a, b, c] } of tables) {
        for (let row = 0; row < ROWS; row++) checksum += use(print(format, a[row], b[row], c[row]));
      }
      return checksum;
    };
  };
  return [{ ...shared, name: "snprintf", ours: { snprintf: intoBytes }, peers: {} }, {
    ...shared,
    name: "sprintf",
    ours: { sprintf: pass(sprintf) },
    peers: {
      "sprintf-js": pass(sprintfJs.sprintf),
      "fast-printf": pass(fastPrintf),
      printj: pass(printj.sprintf),
      "@std/fmt/printf": pass(stdSprintf),
    },
  }];
}
