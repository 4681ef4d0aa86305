import { sscanf as npmSscanf } from "scanf";
import { type Bytes, sscanf, strtod, strtoi } from "../../mod.ts";
import {
  accented,
  decimal,
  expectedTotal,
  integer,
  linesOf,
  makeRecords,
  random,
  real,
  total,
  type Values,
} from "../data.ts";
import { utf8 } from "../../tests/helpers.ts";
import { type Job, sum } from "../job.ts";

const ROWS = 4000;

function scanAll(lines: Bytes[], format: string): number {
  let checksum = 0;
  for (const line of lines) checksum += total(sscanf(line, format).values);
  return checksum;
}

function recordJobs(): Job[] {
  const tables = makeRecords(ROWS).map((table) => ({ ...table, ...linesOf(table.text) }));
  type Table = typeof tables[number];
  const parseAll = (lines: string[], parse: (line: string) => Values) => {
    let checksum = 0;
    for (const line of lines) checksum += total(parse(line));
    return checksum;
  };
  const job = (name: string, tables: Table[], lines: "arrays" | "strings"): Job => ({
    name,
    unit: "line",
    count: ROWS * tables.length,
    checksum: sum(tables, (table) => table.checksum),
    ours: { sscanf: () => sum(tables, (table) => scanAll(table[lines], table.format)) },
    peers: {},
    glibc: { job: "sscanf", tables },
  });
  const withoutSets = tables.filter(({ format }) => !format.includes("["));
  const npmScan = ({ strings, format }: Table) => {
    const theirs = format.replaceAll("%lf", "%f");
    return parseAll(strings, (line) => npmSscanf(line, theirs) as unknown as Values);
  };
  return [job("sscanf on bytes", tables, "arrays"), {
    ...job("sscanf on strings", tables, "strings"),
    peers: {
      "split with Number": () => sum(tables, (table) => parseAll(table.strings, table.split)),
      "regular expression": () => sum(tables, (table) => parseAll(table.strings, table.regex)),
    },
  }, {
    ...job("sscanf on strings, no sets", withoutSets, "strings"),
    peers: { "npm scanf": () => sum(withoutSets, npmScan) },
    glibc: undefined,
  }];
}

/** One format, whose values `make` gives beside each line. */
function formatJob(name: string, format: string, types: string, make: () => [string, Values]): Job {
  const records = Array.from({ length: 5 * ROWS }, make);
  const text = records.map(([line]) => `${line}\n`).join(""), { arrays } = linesOf(text);
  const asBytes = (value: unknown) => typeof value === "string" ? utf8(value).length : value;
  return {
    name: `sscanf, ${name}`,
    unit: "line",
    count: records.length,
    checksum: sum(records, ([, values]) => expectedTotal(values)),
    ours: { "on bytes": () => scanAll(arrays, format) },
    peers: {},
    glibc: {
      job: "sscanf",
      tables: [{ format, types, text }],
      checksum: sum(records, ([, values]) => expectedTotal(values.map(asBytes))),
    },
  };
}

function formatJobs(): Job[] {
  const floats = (spell: (value: number) => string) => (): [string, Values] => {
    const texts = [real(), real(), real()].map(spell);
    return [texts.join(" "), texts.map(Number)];
  };
  return [
    formatJob("exponents", "%lf %lf %lf", "fff", floats((value) => value.toExponential(6))),
    formatJob("17 digits", "%lf %lf %lf", "fff", floats((value) => value.toPrecision(17))),
    formatJob("`%i` and `%o`", "%i %i %o", "ddd", (a = integer(), b = integer(), c = integer()) => [
      `0x${a.toString(16)} ${b} ${c.toString(8)}`,
      [a, b, c],
    ]),
    formatJob(
      "an accent and 13 digits",
      "%s %ld",
      "sl",
      (a = accented(), b = 1.7e12 + random.word()) => [`${a} ${b}`, [a, b]],
    ),
  ];
}

function floatsIn(inputs: Bytes[]): number {
  let checksum = 0;
  for (let index = 0; index < inputs.length; index++) checksum += strtod(inputs[index]).value;
  return checksum;
}

function integersIn(inputs: Bytes[]): number {
  let checksum = 0;
  for (let index = 0; index < inputs.length; index++) checksum += strtoi(inputs[index]).value;
  return checksum;
}

function parseFloats(inputs: string[]): number {
  let checksum = 0;
  for (let index = 0; index < inputs.length; index++) checksum += parseFloat(inputs[index]);
  return checksum;
}

function numberJob(name: string, job: "strtod" | "strtol", make: () => string): Job {
  const text = Array.from({ length: 5 * ROWS }, () => `${make()}\n`).join("");
  const { strings, arrays } = linesOf(text);
  const read = job === "strtod" ? floatsIn : integersIn;
  return {
    name,
    unit: "number",
    count: strings.length,
    checksum: sum(strings, Number),
    ours: { "on bytes": () => read(arrays), "on strings": () => read(strings) },
    peers: { parseFloat: () => parseFloats(strings) },
    glibc: { job, tables: [{ format: "", types: "", text }] },
  };
}

export function scanJobs(): Job[] {
  const long = () => (Number(random.bits(53)) / 2 ** 53 * 10 ** random.int(-9, 6)).toPrecision(17);
  return [
    ...recordJobs(),
    ...formatJobs(),
    numberJob("strtod, short decimals", "strtod", decimal),
    numberJob("strtod, 17 digits", "strtod", long),
    numberJob("strtoi", "strtol", () => String(random.chance(0.2) ? -integer() : integer())),
  ];
}
