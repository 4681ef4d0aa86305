import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { fdopen, fmemopen, FormatError, fscanf, getline, sscanf } from "../../../mod.ts";
import { countingLooks, deviceOf, singleBytes, utf8 } from "../../helpers.ts";
import { Random } from "../../random.ts";

/** Checks a scan of ASCII on bytes, on a string, and on one too long for the fast path. */
function check(input: string, format: string, values: unknown, end = input.length, why?: string) {
  for (const source of [utf8(input), input, input + "\0".repeat(300)]) {
    const result = sscanf(source, format);
    assertEquals<unknown>([result.values, result.end, result.ok ? undefined : result.reason], [
      values,
      end,
      why,
    ]);
  }
}

describe("a named format", () => {
  it("gives an object, which has only what was assigned after a failure", () => {
    check("4x3", "%(w)dx%(h)d", { w: 4, h: 3 });
    check("4 skip x", "%(w)d %*s %(h)d", { w: 4 }, 7, "mismatch");
    check("1 2", "%(a b%d])d %(é)d%(end)n", { "a b%d]": 1, "é": 2, end: 3 });
  });

  it("takes __proto__ and its kin as keys like any other", () => {
    for (const text of ["a b", "a"]) {
      const { values } = sscanf(text, "%(__proto__)hs %(constructor)s");
      assertEquals(Object.getPrototypeOf(values), Object.prototype);
      assertEquals(Object.entries(values)[0], ["__proto__", utf8("a")]);
    }
  });
});

describe("%?", () => {
  it("gives null, and consumes nothing, where it does not match", () => {
    check("1,,,2", "%d,%?lf,%?[^,],%d", [1, null, null, 2]);
    check("1e+", "%?lf%s", [null, "1e+"]);
    check("1  x", "%d%?d%n", [1, null, 1], 1);
    check("1  x", "%d %?d%n", [1, null, 3], 3);
    check("ab", "%?3c%*?d%s", [null, "ab"]);
    assertEquals(sscanf("", "%?d %?s").count, 2);
  });

  it("still fails for range and encoding", () => {
    check("300", "%?hhd", [], 3, "range");
    assertEquals(sscanf(Uint8Array.of(0xff), "%?ls").ok, false);
  });

  it("leaves what it gave back unread in a file", () => {
    const file = fdopen(deviceOf(singleBytes(utf8("1   -x\n"))));
    assertEquals(fscanf(file, "%d%?d").values, [1, null]);
    assertEquals(getline(file), utf8("   -x\n"));
    assertThrows(() => fscanf(fmemopen(" ".repeat(9), { limit: 4 }), "%?d"), RangeError, "limit");
  });
});

describe("a group", () => {
  it("with ? matches whole or not at all", () => {
    check("cron:", "%[a-z]%{(%d)%}?:", ["cron", null]);
    check("cron(7):", "%[a-z]%{(%d)%}?:", ["cron", 7]);
    check("1 x", "%{%d %d%}?%s", [null, null, "1"], 1);
  });

  it("with * or + gives an array for each value", () => {
    check("a 1=x 2=y", "%s%{ %d=%s%}*", ["a", [1, 2], ["x", "y"]]);
    check("a", "%s%{ %d=%s%}*", ["a", [], []]);
    check("a 1=x 2", "%s%{ %d=%s%}+", ["a", [1], ["x"]], 5);
    check("a 1", "%s%{ %d=%s%}+", ["a"], 3, "eof");
    check("1,2;;3;", "%{%{%d%{,%}?%}*;%}+", [[[1, 2], [], [3]]]);
    check("1:2 3", "%{ %(a)d%{:%(b)d%}?%}*", { a: [1, 3], b: [2, null] });
    assertEquals(sscanf("a 1=x 2=y", "%s%{ %d=%s%}*").count, 3);
  });

  it("never undoes a finished round, and ends at one that consumes nothing", () => {
    check("1 2", "%{ %d%}* %d", [[1, 2]], 3, "eof");
    check("1 2x", "%{%?d%}*%s", [[1, 2], "x"]);
    check("1 300", "%{ %hhd%}*", [], 5, "range");
  });

  it("reads 100,000 rounds with a bounded number of looks at each byte", () => {
    const bytes = utf8(" 1=x".repeat(100_000));
    for (const format of ["%{ %d=%[x]%}*", "%{ %d=%[x]%}*!"] as const) {
      const { counted, looks } = countingLooks(bytes);
      assertEquals(sscanf(counted, format).values[1]!.length, 100_000);
      assert(looks() < 10 * bytes.length, `${looks()} looks`);
    }
  });

  it("nests 16 deep and no deeper, and is refused by fscanf()", () => {
    const nested = (depth: number): string => `${"%{".repeat(depth)}%d${"%}?".repeat(depth)}`;
    check("7", nested(16), [7]);
    assertThrows(() => sscanf("7", nested(17)), FormatError, "16 deep");
    assertThrows(() => fscanf(fmemopen("7"), nested(1)), FormatError, "no groups");
  });
});

describe("%q", () => {
  it("reads quoted text, or else a word", () => {
    check('"a \\"b\\"" 7', "%q %d", ['a "b"', 7]);
    check('"\\\\" "\\n" "" a"b', "%q%q%q%q", ["\\", "\\n", "", 'a"b']);
    check('"a b"', "%hq", [utf8("a b")]);
  });

  it("fails if the quote does not close within the input or the width", () => {
    check('"a b', "%q", [], 4, "mismatch");
    check('"abc"', "%4q", [], 4, "mismatch");
    check('"a\\\0"', "%q", [], 3, "mismatch");
    assertEquals(sscanf('"😀"', "%3q").values, ["😀"]);
  });
});

describe("the additions to formats", () => {
  it("give the same on the fast path, the general path and a file in any chunks", () => {
    const random = new Random(41);
    const directives = "%?d %?lf %?2s %?[a-z] %*?d %q %?q %4q %n %?c %d %?ld , é".split(" ");
    const parts = [...'12-.e a,"\\é', "  "];
    for (let round = 0; round < 20_000; round++) {
      const plain = () => random.text([...directives, " "], 1, 3), text = random.text(parts, 0, 9);
      const flat = plain(), format = `${plain()}%{${plain()}%}${random.pick("?*+")}${plain()}`;
      assertEquals(sscanf(text, format), sscanf(text + "\0".repeat(300), format), text + format);
      const file = fdopen(deviceOf(random.chunks(utf8(text), 3)));
      assertEquals(fscanf(file, flat), sscanf(utf8(text), flat), text + flat);
    }
  });

  it("say what is malformed", () => {
    for (
      const [format, problem] of [
        ["%(a", 'no closing ")"'],
        ["%(a)d %d", "named and unnamed"],
        ["%1$d %(a)d", "named and unnamed"],
        ["%(a)d %(a)d", "repeats a name"],
        ["%(a)*d", "drops its value"],
        ["%{%d", "no closing"],
        ["%d%}*", "closes no group"],
        ["%{%d%}", "must be followed"],
        ["%1$d%{%1$d%}*", "edge of a group"],
        ["%qd", '"%lld"'],
        ["%.2f", "scanf has no precision"],
      ]
    ) assertThrows(() => sscanf("", format), FormatError, problem);
  });
});
