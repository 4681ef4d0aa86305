import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { atoi, atol, strtoi, strtol, strtoul } from "../../mod.ts";
import { utf8 } from "../helpers.ts";
import { Random } from "../random.ts";

const ok = <Value>(value: Value, end: number) => ({ value, end, error: undefined });

describe("strtol()", () => {
  it("reads the 0 of a prefix that has no digits", () => {
    assertEquals(strtol("0x", 16), ok(0n, 1));
    assertEquals(strtol("-0xg", 0), ok(0n, 2));
    assertEquals(strtol("0b2", 0), ok(0n, 1));
  });

  it("takes 0b for a prefix only in bases 0 and 2", () => {
    assertEquals([0, 2, 16].map((base) => strtol("0b11", base).value), [3n, 3n, 0xb11n]);
  });

  it("gives EINVAL and start where there is no number", () => {
    for (const text of ["ab", "ab  ", "ab +", "ab- 1", "ab\u00a01", "ab\x001"]) {
      assertEquals(strtol(text, 10, 2), { value: 0n, end: 2, error: "EINVAL" });
    }
  });

  it("saturates with ERANGE, and reads every digit", () => {
    assertEquals(strtol("-9223372036854775808"), ok(-(2n ** 63n), 20));
    assertEquals(strtol("-9223372036854775809"), { value: -(2n ** 63n), end: 20, error: "ERANGE" });
    assertEquals(strtol("9".repeat(999)), { value: 2n ** 63n - 1n, end: 999, error: "ERANGE" });
    assertEquals(strtoul("-18446744073709551615").value, 1n);
    assertEquals(strtoul("-18446744073709551616").value, 2n ** 64n - 1n);
  });

  it("throws for a bad base, start or input", () => {
    for (const base of [1, 37, -1, 2.5, NaN]) {
      assertThrows(() => strtol("1", base), RangeError, "base");
    }
    for (const start of [-1, 2, 0.5]) {
      assertThrows(() => strtol("1", 10, start), RangeError, "start");
    }
    assertThrows(() => strtol(1 as never), TypeError, "input");
  });
});

describe("strtoi()", () => {
  it("has the safe integers for its range, and no negative zero", () => {
    assertEquals(strtoi("9007199254740991"), ok(2 ** 53 - 1, 16));
    assertEquals(strtoi("-9007199254740992"), { value: 1 - 2 ** 53, end: 17, error: "ERANGE" });
    for (const text of ["-0", " -0"]) assertEquals(Object.is(strtoi(text).value, 0), true);
  });

  it("agrees with strtol() on and off its fast path", () => {
    const random = new Random(1);
    for (let round = 0; round < 5000; round++) {
      const text = `x${random.text(" -+", 0, 1)}${random.text("0123456789", 0, 15)}${
        random.text("a-", 0, 1)
      }`;
      const long = strtol(text, 10, 1);
      for (const input of [text, utf8(text)]) {
        assertEquals(strtoi(input, 10, 1), { ...long, value: Number(long.value) });
      }
    }
  });
});

it("atoi() and atol() saturate", () => {
  assertEquals([atoi("-2147483649"), atoi("2147483648")], [-(2 ** 31), 2 ** 31 - 1]);
  assertEquals(atol("1".repeat(30)), 2n ** 63n - 1n);
});
