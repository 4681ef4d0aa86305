// The fast paths use 32-bit arithmetic, which must never be applied to a place in a caller's array.

import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { sscanf, strtod, strtol } from "../mod.ts";
import { utf8 } from "./helpers.ts";

describe("an array of more than 2 GiB", () => {
  it("is scanned at its start, across 2^31 and beyond it", () => {
    const bytes = new Uint8Array(2 ** 31 + 200); // Only the pages that are touched take memory.
    const line = utf8("-2.5e-3 1234567890123 café 42 0.12345678901234567");
    for (const start of [0, 2 ** 31 - 4, 2 ** 31 + 100]) {
      bytes.set(line, start);
      const { values, end } = sscanf(bytes, "%lf %ld %s %d %lf", start);
      assertEquals(values, [-2.5e-3, 1234567890123n, "café", 42, 0.12345678901234567]);
      assertEquals(end, start + line.length);
      assertEquals(strtod(bytes, start).value, -2.5e-3);
      assertEquals(strtol(bytes, 10, start + 7).value, 1234567890123n);
    }
  });
});
