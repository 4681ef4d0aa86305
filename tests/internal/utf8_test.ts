import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { decode } from "../../internal/utf8.ts";

describe("decode()", () => {
  it("reads each pair of bytes that starts beyond ASCII as TextDecoder does, or escapes it", () => {
    const decoder = new TextDecoder();
    const alone = (byte: number) => String.fromCharCode(byte < 0x80 ? byte : 0xdc00 + byte);
    for (let pair = 0x8000; pair <= 0xffff; pair++) {
      const bytes = Uint8Array.of(pair >> 8, pair), text = decoder.decode(bytes);
      assertEquals(
        decode(bytes, 0, 2),
        text.includes("\ufffd") ? [...bytes].map(alone).join("") : text,
      );
      assertEquals(decode(bytes, 0, 1), alone(bytes[0]));
    }
  });
});
