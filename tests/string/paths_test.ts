import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import { basename, dirname, fromCstr, splitpath } from "../../mod.ts";
import { utf8 } from "../helpers.ts";
import { SEEDED } from "./arbitraries.ts";

const paths = fc.string({ unit: fc.constantFrom(..."//..aé\\:"), maxLength: 9 });
const parts = (path: string, windows = false) =>
  Object.values(splitpath(path, { windows })).join("|");

describe("basename() and dirname()", () => {
  it("follow POSIX", () => {
    // deno-fmt-ignore
    const table = [
      ["", ".", "."], ["/", "/", "/"], ["///", "/", "/"], ["usr", ".", "usr"], ["usr/", ".", "usr"],
      ["/usr/", "/", "usr"], ["//usr//lib//", "//usr", "lib"], ["..", ".", ".."], ["a/b\0/c", "a", "b"],
    ];
    for (const [path, ...expected] of table) {
      assertEquals([dirname(path), basename(path)], expected);
      assertEquals([dirname(utf8(path)), basename(utf8(path))], expected.map(utf8));
    }
  });

  it("agree with a naive model", () => {
    fc.assert(
      fc.property(paths.filter((path) => /^\/?[^/]/.test(path)), (path) => {
        const [, dir, base] = /^(.*?)\/*([^/]+)\/*$/.exec(path)!;
        assertEquals([dirname(path), basename(path)], [dir || (path[0] === "/" ? "/" : "."), base]);
      }),
      SEEDED,
    );
  });
});

describe("splitpath()", () => {
  it("finds the extension in the last name only", () => {
    const table = [
      "/etc/conf.d/|net|",
      "/a.b/|c.tar|.gz",
      "|.bashrc|",
      "a/|..|",
      "|a|.",
      "|.a|.b",
      "a.b/||",
      "||",
    ];
    for (const row of [...table, "|C:\\a|.b\\c"]) assertEquals(parts(row.replaceAll("|", "")), row);
  });

  it("knows drives, backslashes and UNC paths on Windows", () => {
    const table = [
      "C:|a|.txt",
      "C:\\a.b\\|c|",
      "a/b\\|c|.d",
      "\\\\host\\share.x||",
      "\\\\host\\share\\|a|.b",
      "|1:a|",
    ];
    for (const row of [...table, "\\\\?\\UNC\\host\\share.x||", "\\\\?\\C:\\|a|.b"]) {
      assertEquals(parts(row.replaceAll("|", ""), true), row);
    }
  });

  it("always gives the whole path, the same for bytes", () => {
    fc.assert(
      fc.property(paths, fc.boolean(), (path, windows) => {
        const { dir, base, ext } = splitpath(path, { windows });
        assertEquals(dir + base + ext, path);
        assert(/^(\.[^./]*)?$/.test(ext) && !base.includes("/"));
        assertEquals(
          Object.values(splitpath(utf8(path), { windows })).map((part) => fromCstr(part)),
          [dir, base, ext],
        );
      }),
      SEEDED,
    );
  });
});
