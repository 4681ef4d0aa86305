// One test for each row of "Differences from glibc" in docs/compatibility.md, under the row's name.

import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as c from "../mod.ts";
import { utf8 } from "./helpers.ts";

describe("a deliberate difference from glibc", () => {
  it("binary", () => {
    assertEquals([c.strtol("0b101", 0).value, c.sscanf("0b11 10 7", "%i %b %w8d").values], [5n, [
      3,
      2,
      7,
    ]]);
  });

  it("partial-number", () => {
    for (const [text, format] of [["100e", "%lf"], ["0x", "%x"], ["1e+", "%f"]]) {
      const { count, end } = c.sscanf(text, format);
      assertEquals([count, end], [0, text.length]);
    }
  });

  it("nan-payload", () => assertEquals(c.sscanf("nan(1)x", "%lf%c").values, [NaN, "x"]));

  it("short-c", () => assertEquals(c.sscanf("abc", "%4c").count, 0));

  it("scan-range", () => assertEquals(c.sscanf("4294967297", "%d").ok, false));

  it("subnormal-bit", () =>
    assertEquals(c.strtod("0xbb60ca1416072.4p-1076").value, 0x2ed832850581d * Number.MIN_VALUE));

  it("alternate-g", () => assertEquals(c.sprintf("%#g", 999999.5), "1.00000e+06"));

  it("negative-star", () => assertEquals(c.sprintf("%2$0*1$g|", -4, 1), "1   |"));

  it("put-back", () => {
    const file = c.fmemopen("abc");
    c.fgetc(file);
    c.ungetc("x", file);
    assertThrows(() => c.fseek(file, -1, c.SEEK_SET), c.IOError);
    assertEquals(c.ftell(file), 0);
    c.fflush(file);
    assertEquals(c.fgetc(file), 97);
  });

  it("print-in-full", () => assertEquals(c.sprintf("%d", 2 ** 32), "4294967296"));

  it("saturate", () => assertEquals(c.atoi("4294967297"), 2 ** 31 - 1));

  it("einval", () => assertEquals(c.strtol("x").error, "EINVAL"));

  it("bad-base", () => void assertThrows(() => c.strtol("1", 37), RangeError));

  it("full-buffer", () => {
    const [update, append] = [utf8("..."), utf8("a\0.")];
    c.fputs("abc", c.fmemopen(update, "w+"));
    c.fputs("bc", c.fmemopen(append, "a"));
    assertEquals([update, append], [utf8("abc"), utf8("ab\0")]);
  });

  it("long-double", () =>
    assertEquals([c.sprintf("%La", 1), c.strtold("1e400").value], ["0x1p+0", Infinity]));

  it("nan-sign", () => assertEquals(c.sprintf("%f", c.strtod("-nan").value), "nan"));

  it("wide-utf8", () =>
    assertEquals([c.sscanf(utf8("é"), "%lc").values, c.asprintf("%lc", 0xe9)], [["é"], utf8("é")]));

  it("strict-format", () => {
    for (const format of ["%n", "%m", "%qd", "%y"]) {
      assertThrows(() => c.sprintf(format, 1), c.FormatError);
    }
  });

  it("byte-c", () => void assertThrows(() => c.strchr(c.cstr("a"), 0x161), RangeError));

  it("unknown-suboption", () =>
    assertEquals(c.getsubopt("a=1", []), { index: -1, key: "a", value: "1", end: 3 }));
});
