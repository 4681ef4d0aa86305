import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { strtod, strtof } from "../../mod.ts";
import { countingLooks, utf8 } from "../helpers.ts";
import { Random } from "../random.ts";

describe("strtod()", () => {
  it("takes the longest prefix that is a number", () => {
    // deno-fmt-ignore
    const cases: [string, number, number][] = [
      ["100ergs", 100, 3], ["1e+", 1, 1], ["0x", 0, 1], ["0x.p1", 0, 1], ["0x1p", 1, 3],
      ["1.2.3", 1.2, 3], ["5.", 5, 2], ["infinit", Infinity, 3], ["-INFINITY", -Infinity, 9],
      ["nan(a", NaN, 3], ["nan(a_1)", NaN, 8],
    ];
    for (const [text, value, end] of cases) {
      assertEquals(strtod(text), { value, end, error: undefined });
    }
  });

  it("gives EINVAL and a positive zero where there is no number", () => {
    for (const text of ["", " .", "-", "-e1", "in", "na"]) {
      assertEquals(strtod(text), { value: 0, end: 0, error: "EINVAL" });
    }
    assert(Object.is(strtod("-0").value, -0) && Object.is(strtod("-").value, 0));
  });

  it("reports overflow, and underflow that loses digits", () => {
    const outcome = (text: string) => [strtod(text).value, strtod(text).error];
    assertEquals(outcome("1.8e308"), [Infinity, "ERANGE"]);
    assertEquals(outcome("1e-400"), [0, "ERANGE"]);
    assertEquals(outcome("5e-324"), [Number.MIN_VALUE, "ERANGE"]);
    assertEquals(outcome("0x1p-1074"), [Number.MIN_VALUE, undefined]);
    assertEquals(outcome(`0e${"9".repeat(400)}`), [0, undefined]);
    assertEquals(outcome(`0x1p${"9".repeat(400)}`), [Infinity, "ERANGE"]);
  });

  it("lets a digit a million places on break a tie", () => {
    const tie = `9007199254740993.${"0".repeat(1e6)}`;
    assertEquals([strtod(tie).value, strtod(`${tie}1`).value], [2 ** 53, 2 ** 53 + 2]);
    assertEquals(strtod(`0.${"0".repeat(1e6)}1e1000001`).value, 1);
  });

  it("walks a long input in a loop, and looks at each byte a few times at most", () => {
    const text = "1.5 ".repeat(3000), { counted, looks } = countingLooks(utf8(text));
    for (const input of [text, counted]) {
      let sum = 0;
      for (let next, end = 0; !(next = strtod(input, end)).error; end = next.end) sum += next.value;
      assertEquals(sum, 4500);
    }
    assert(looks() < 10 * text.length, `${looks()} looks`);
  });

  it("agrees with the language's own conversion, which is exact up to 20 digits", () => {
    const random = new Random(2);
    for (let round = 0; round < 20_000; round++) {
      const text = `${random.text("0123456789", 1, 20)}e${random.int(-345, 310)}`;
      assertEquals(strtod(text).value, Number(text), text);
    }
  });
});

describe("strtof()", () => {
  it("rounds once", () => {
    assertEquals(strtof("1.00000005960464477539062500001").value, 1.0000001192092896);
    assertEquals(strtof("1.000000059604644775390625").value, 1);
  });

  it("has the range of a float", () => {
    assertEquals(strtof("3.4028235e38"), {
      value: (2 - 2 ** -23) * 2 ** 127,
      end: 12,
      error: undefined,
    });
    assertEquals(strtof("3.4028236e38"), { value: Infinity, end: 12, error: "ERANGE" });
    assertEquals(strtof("1e-45"), { value: 2 ** -149, end: 5, error: "ERANGE" });
  });
});
