import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as c from "../mod.ts";
import { deviceOf, latin1, streamOf } from "./helpers.ts";
import { Random } from "./random.ts";

// deno-fmt-ignore
const FORMAT_PARTS = [
  ..."%%%%%%%%**$.-+ #0123'hlLjzwmdiuxbfegacspn[]^é😀\0\udc80", "%d", "%s", "%lf", "%[", "%ls", "%2lc",
  "%hs", "%l[^", "%i", "%p", "%n", "1$", "wf16", "99999999999",
];
// deno-fmt-ignore
const INPUT_PARTS = [
  ..."0019abex.-+ \n\r,%]()\0\x80\xff", "\xc3\xa9", "\xf0\x9f\x98\x80", "\xe2\x82", "inf", "nan(", "0x",
  "(nil)", "9".repeat(25),
];
const ARGUMENTS = [
  0,
  -1,
  7,
  1.5,
  1e300,
  NaN,
  2 ** 31,
  -(2n ** 70n),
  "",
  "é",
  "%s",
  latin1("a\xff"),
  null,
];

/** The result, or the error if it is one of `allowed`. */
function attempt<Value>(
  call: () => Value,
  ...allowed: (new (...args: never[]) => Error)[]
): Value | Error {
  try {
    return call();
  } catch (error) {
    // The engine's own TypeErrors and RangeErrors would be faults, and do not speak like ours.
    const ours = error instanceof Error && /must be|the limit|of the format/.test(error.message);
    if (ours && allowed.some((Kind) => error instanceof Kind)) return error;
    throw error;
  }
}

describe("on random formats and inputs", () => {
  it("scanning throws only FormatError, changes no input, and is blind to chunking", () => {
    const random = new Random(11);
    let scanned = 0;
    for (let round = 0; round < 40_000; round++) {
      const format = random.text(FORMAT_PARTS, 0, 5), source = random.text(INPUT_PARTS, 0, 8);
      const input = latin1(source);
      const result = attempt(() => c.sscanf(input, format), c.FormatError);
      if (result instanceof Error) continue;
      scanned++;
      assert(result.end <= input.length && c.sscanf(c.fromCstr(input), format).end <= input.length);
      const whole = c.fscanf(c.fmemopen(input), format);
      assertEquals(
        c.fscanf(c.fdopen(deviceOf(random.chunks(input, 3))), format),
        whole,
        `${source} ${format}`,
      );
      if (!input.includes(0)) assertEquals(whole, result, `${source} ${format}`);
      assertEquals(input, latin1(source));
    }
    assert(scanned > 10_000);
  });

  it("printing throws only what is documented, and writes only inside dest", () => {
    const random = new Random(12);
    let printed = 0;
    for (let round = 0; round < 40_000; round++) {
      const format = random.text(FORMAT_PARTS, 0, 5);
      const args = random.list(0, 4, () => random.pick(ARGUMENTS)) as c.PrintValue[];
      const memory = new Uint8Array(random.int(8, 30)).fill(0xaa), expected = memory.slice();
      const dest = memory.subarray(4, -4);
      const length = attempt(
        () => c.vsnprintf(dest, format, args),
        c.FormatError,
        TypeError,
        RangeError,
      );
      attempt(() => c.vsprintf(format, args), c.FormatError, TypeError, RangeError);
      if (typeof length === "number") {
        printed++;
        const whole = c.vasprintf(format, args);
        assertEquals(length, whole.length);
        if (dest.length > 0) expected.set([...whole.subarray(0, dest.length - 1), 0], 4);
      }
      assertEquals(memory, expected, format);
    }
    assert(printed > 10_000);
  });

  it("scanLines() fails only with ScanError, and is blind to chunking", async () => {
    const random = new Random(13);
    for (let round = 0; round < 2000; round++) {
      const mark = random.pick(["", "", "", "\xef\xbb\xbf", "\xff\xfe", "\xfe\xff"]);
      const input = latin1(mark + random.text([...INPUT_PARTS, "\n", "\r\n", "\n\0"], 0, 20));
      const format = random.pick(["%d", "%s", "%lf %ls", "%[^,],%c"]);
      const read = async (source: c.TextSource) => {
        const seen: unknown[] = [];
        const onError = (error: unknown) => {
          if (!(error instanceof c.ScanError)) throw error;
          seen.push(error.message);
        };
        await c.scanLines(source, format, { onError }).forEach((...item) => seen.push(item)).catch(
          onError,
        );
        return seen;
      };
      assertEquals(await read(streamOf(random.chunks(input, 3))), await read(input), String(input));
    }
  });
});
