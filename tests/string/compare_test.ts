import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import * as c from "../../mod.ts";
import { fromLatin1, utf8 } from "../helpers.ts";
import { SEEDED, upToNul, view } from "./arbitraries.ts";

const order = <Value>(a: Value, b: Value) => a < b ? -1 : a > b ? 1 : 0;

describe("comparing", () => {
  it("agrees with a naive model", () => {
    fc.assert(
      fc.property(view(4), view(4), fc.nat(5), (a, b, n) => {
        const [x, y] = [a, b].map((bytes) => upToNul(fromLatin1(bytes)));
        const [lowX, lowY] = [x, y].map((text) => text.replaceAll("A", "a"));
        assertEquals(Math.sign(c.strcmp(a, b)), order(x, y));
        assertEquals(Math.sign(c.strverscmp(a, b)), order(x, y));
        assertEquals(Math.sign(c.strncmp(a, b, n)), order(x.slice(0, n), y.slice(0, n)));
        assertEquals(Math.sign(c.strcasecmp(a, b)), order(lowX, lowY));
        assertEquals(Math.sign(c.strncasecmp(a, b, n)), order(lowX.slice(0, n), lowY.slice(0, n)));
        assertEquals(Math.sign(c.memcmp(a, b)), order(fromLatin1(a), fromLatin1(b)));
      }),
      SEEDED,
    );
  });

  it("takes a string for its UTF-8", () => {
    assertEquals(Math.sign(c.strcmp("\uffff", "😀")), -1);
    assertEquals([c.strcmp("é😀", utf8("é😀")), c.strncmp("é", "è", 1), c.memcmp("é", "éa", 2)], [
      0,
      0,
      0,
    ]);
  });

  it("memcmp() throws if either side is shorter than n", () => {
    assertThrows(() => c.memcmp("é", "abc", 3), RangeError);
    assertThrows(() => c.memcmp("abc", utf8("ab"), 3), RangeError);
    assertThrows(() => c.strncmp("a", "b", -1), RangeError);
  });

  it("strverscmp() sorts numbers by value, and leading zeros as fractions", () => {
    const sorted = ["000", "00", "01", "010", "09", "0", "1", "9", "10"];
    assertEquals(sorted.toReversed().sort(c.strverscmp), sorted);
    fc.assert(
      fc.property(
        fc.nat(),
        fc.nat(),
        (a, b) => Math.sign(c.strverscmp(`v${a}.x`, `v${b}.x`)) === order(a, b),
      ),
      SEEDED,
    );
  });
});
