import { indexOfNeedle } from "@std/bytes";
import {
  memchr,
  memcmp,
  memmem,
  memrchr,
  strcasecmp,
  strcmp,
  strlen,
  strrchr,
  strstr,
} from "../../mod.ts";
import { utf8 } from "../../tests/helpers.ts";
import { random, word } from "../data.ts";
import { type Job, sum } from "../job.ts";

const MIB = 1 << 20;
const NEEDLES = [
  "error:",
  "timeout=",
  "not found.",
  "connection reset",
  "the operation was not permitted",
];

function needleJob(text: string): Job {
  const tables = NEEDLES.map((format) => {
    const whole = text.slice(0, -format.length) + format;
    return { format, types: "", text: whole, haystack: utf8(whole), needle: utf8(format) };
  });
  const pass = (find: (haystack: Uint8Array, needle: Uint8Array) => number) => () =>
    sum(tables, ({ haystack, needle }) => find(haystack, needle));
  return {
    name: "substring in 1 MiB of text",
    unit: "KiB",
    count: 1024 * tables.length,
    checksum: sum(tables, ({ text, format }) => text.indexOf(format)),
    ours: { memmem: pass(memmem), strstr: pass(strstr) },
    peers: { indexOfNeedle: pass(indexOfNeedle) },
    glibc: { job: "memmem", tables },
  };
}

function byteJob(name: string, texts: string[]): Job {
  const arrays = texts.map(utf8);
  return {
    name,
    unit: "call",
    count: arrays.length,
    checksum: sum(texts, (text) => text.length - 1),
    ours: {
      memchr() {
        let checksum = 0;
        for (const array of arrays) checksum += memchr(array, 0);
        return checksum;
      },
      strlen() {
        let checksum = 0;
        for (const array of arrays) checksum += strlen(array);
        return checksum;
      },
    },
    peers: {
      "Uint8Array indexOf"() {
        let checksum = 0;
        for (const array of arrays) checksum += array.indexOf(0);
        return checksum;
      },
    },
  };
}

/** Each call reads all of `text`, which begins with its only "^" and ends with its only NUL. */
function wholeArrayJobs(text: string): Job[] {
  const [a, b] = [utf8(text), utf8(text)];
  const shared = { unit: "KiB", count: 1024, checksum: 0 };
  return [{
    ...shared,
    name: "comparing 1 MiB",
    ours: {
      memcmp: () => memcmp(a, b),
      strcmp: () => strcmp(a, b),
      strcasecmp: () => strcasecmp(a, b),
    },
    peers: { "our memchr": () => memchr(a, 0) - (MIB - 1) },
  }, {
    ...shared,
    name: "last byte in 1 MiB",
    ours: { memrchr: () => memrchr(a, "^"), strrchr: () => strrchr(a, "^") },
    peers: { "Uint8Array lastIndexOf": () => a.lastIndexOf(0x5e) },
  }];
}

export function searchJobs(): Job[] {
  const text = Array.from({ length: MIB / 4 }, word).join(" ").slice(0, MIB);
  const terminated = (size: number, start: number) => `${text.slice(start, start + size - 1)}\0`;
  const long = terminated(MIB, 0);
  return [
    needleJob(text),
    ...wholeArrayJobs(`^${long.slice(1)}`),
    byteJob("byte in 16 bytes", random.list(2000, 2000, (index) => terminated(16, 16 * index))),
    {
      ...byteJob("byte in 1 MiB", [long]),
      glibc: { job: "memchr", tables: [{ format: "", types: "", text: long }] },
    },
  ];
}
