import * as fc from "fast-check";

export const SEEDED = { seed: 20260101, numRuns: 400 };

/** Few distinct bytes, so that matches are common; among them NUL and some above 0x7F. */
export const byte: fc.Arbitrary<number> = fc.constantFrom(
  97,
  97,
  97,
  98,
  98,
  65,
  44,
  0x80,
  0xff,
  0,
);

/** A view in the middle of a larger buffer, whose other bytes would match if they were read. */
export const view = (maxLength: number, member = byte) =>
  fc.tuple(fc.array(member, { maxLength, size: "max" }), fc.integer({ min: 1, max: 7 }))
    .map(([bytes, offset]) => {
      const whole = new Uint8Array(offset + bytes.length + 4).fill(97);
      whole.set(bytes, offset);
      return whole.subarray(offset, offset + bytes.length);
    });

/** The C string in an array or a string with one character for each byte. */
export const upToNul = (text: string) => text.split("\0")[0];
