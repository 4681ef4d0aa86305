import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import * as c from "../../mod.ts";
import { fromLatin1, utf8 } from "../helpers.ts";
import { byte, SEEDED, upToNul, view } from "./arbitraries.ts";

const lower = (text: string) => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

describe("measuring and searching", () => {
  it("agree with a naive model from any start", () => {
    fc.assert(
      fc.property(view(14), view(3), byte, fc.nat(14), (s, other, code, n) => {
        const start = Math.min(n, s.length);
        const all = fromLatin1(s).slice(start), text = upToNul(all);
        const set = upToNul(fromLatin1(other)), character = String.fromCharCode(code);
        const at = (index: number) => index < 0 ? -1 : start + index;
        const run = (inside: boolean) =>
          [...text, ""].findIndex((x) => x === "" || set.includes(x) !== inside);
        assertEquals(c.strlen(s, start), text.length);
        assertEquals(c.strnlen(s, n), upToNul(fromLatin1(s)).slice(0, n).length);
        assertEquals(c.strspn(s, other, start), run(true));
        assertEquals(c.strcspn(s, other, start), run(false));
        assertEquals(c.strpbrk(s, other, start), at([...text].findIndex((x) => set.includes(x))));
        assertEquals(c.strchr(s, code, start), at(`${text}\0`.indexOf(character)));
        assertEquals(c.strrchr(s, code, start), at(`${text}\0`.lastIndexOf(character)));
        assertEquals(c.strchrnul(s, code, start), at((text + character).indexOf(character)));
        assertEquals(c.memchr(s, code, start), at(all.indexOf(character)));
        assertEquals(c.memrchr(s, code, start), at(all.lastIndexOf(character)));
        assertEquals(c.strstr(s, other, start), at(text.indexOf(set)));
        assertEquals(c.strcasestr(s, other, start), at(lower(text).indexOf(lower(set))));
        assertEquals(c.memmem(s, other, start), at(all.indexOf(fromLatin1(other))));
      }),
      SEEDED,
    );
  });

  it("agree with it on long, nearly periodic needles", () => {
    const unit = fc.stringMatching(/^[aAb]{1,5}$/);
    const periodic = (most: number) =>
      fc.array(fc.tuple(unit, fc.nat(25)), { minLength: 1, maxLength: most })
        .map((runs) => runs.map(([text, count]) => text.repeat(count)).join(""));
    fc.assert(
      fc.property(
        periodic(12),
        fc.nat(400),
        fc.nat(90),
        unit,
        fc.nat(2),
        (text, from, length, end, cut) => {
          const needle = text.slice(from, from + length) + end.slice(0, cut);
          assertEquals(c.memmem(utf8(text), needle), text.indexOf(needle));
          assertEquals(c.strstr(utf8(text), needle), text.indexOf(needle));
          assertEquals(c.strcasestr(utf8(text), needle), lower(text).indexOf(lower(needle)));
          if (needle !== "") assertEquals(c.strsplit(text, needle), text.split(needle));
        },
      ),
      { ...SEEDED, numRuns: 3000 },
    );
  });

  it("find a byte at every place and alignment of a long array", () => {
    for (let offset = 0; offset < 4; offset++) {
      const s = new Uint8Array(404).fill(0x81).subarray(offset, offset + 400);
      assertEquals([c.strlen(s), c.memchr(s, 1)], [400, -1]);
      for (let index = 0; index < s.length; index++) {
        assertEquals(c.strlen(s.fill(0, index, index + 1)), index);
        assertEquals(c.memchr(s.fill(0xff, index, index + 1), 0xff), index);
        s[index] = 0x81;
      }
    }
  });

  it("get through aaa…ab in aaa…a, which would take 10^11 steps if quadratic", () => {
    const text = "a".repeat(1e6), half = "a".repeat(1e5);
    for (const needle of [`${half}b`, `b${half}`, `${half}b${half}`]) {
      for (const find of [c.strstr, c.strcasestr, c.memmem]) {
        assertEquals(find(utf8(text), needle), -1);
      }
      assertEquals(c.strsplit(text, needle).length, 1);
    }
  });

  it("point to cstr() when given a string", () => {
    for (const call of [c.strlen, c.fromCstr, c.strdup]) {
      assertThrows(() => call("a" as never), TypeError, "cstr");
    }
    for (const call of [c.strchr, c.strstr, c.strspn, c.memchr, c.memmem, c.strcpy, c.strlcat]) {
      assertThrows(() => call("a" as never, "a"), TypeError, "cstr");
    }
  });

  it("throw RangeError for a start outside the array or a c that is no byte", () => {
    const s = utf8("ab");
    const calls = [c.strchr, c.strrchr, c.strchrnul, c.memchr, c.memrchr, c.strstr, c.strcasestr];
    for (const call of [...calls, c.memmem, c.strpbrk, c.strspn, c.strcspn, c.strtok_r]) {
      for (const start of [-1, 0.5, 3, NaN]) {
        assertThrows(() => call(s, "a", start), RangeError, "start");
      }
    }
    for (const bad of [256, -1, 1.5, "", "ab", "é"]) {
      assertThrows(() => c.memchr(s, bad), RangeError);
    }
    assertThrows(() => c.memchr(s, null as never), TypeError);
  });
});
