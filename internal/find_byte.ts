/** Below this many bytes, making a view of words costs more than it saves. */
const WORDS_PAY_FROM = 128;

/** The offset of the first `byte` from `start` up to `end`, or `end` if there is none. */
export function findByte(bytes: Uint8Array, byte: number, start: number, end: number): number {
  const near = end - start > 2 * WORDS_PAY_FROM ? start + WORDS_PAY_FROM : end;
  let index = start;
  while (index < near && bytes[index] !== byte) index++;
  return index < near || near === end ? index : findFarByte(bytes, byte, index, end);
}

/** Tests 32 bytes a round. */
function findFarByte(bytes: Uint8Array, byte: number, index: number, end: number): number {
  for (const offset = bytes.byteOffset; (offset + index) % 4 !== 0; index++) {
    if (bytes[index] === byte) return index;
  }
  const count = Math.floor((end - index) / 32) * 8;
  const words = new Int32Array(bytes.buffer, bytes.byteOffset + index, count);
  const pattern = Math.imul(byte, 0x01010101);
  let at = 0;
  for (; at < count; at += 8) {
    const found = zeroBytes(words[at] ^ pattern) | zeroBytes(words[at + 1] ^ pattern) |
      zeroBytes(words[at + 2] ^ pattern) | zeroBytes(words[at + 3] ^ pattern) |
      zeroBytes(words[at + 4] ^ pattern) | zeroBytes(words[at + 5] ^ pattern) |
      zeroBytes(words[at + 6] ^ pattern) | zeroBytes(words[at + 7] ^ pattern);
    if ((found & 0x80808080) !== 0) break;
  }
  index += at * 4;
  while (index < end && bytes[index] !== byte) index++;
  return index;
}

/** Has the top bit of the lowest zero byte of `word` set, and no top bit below it. */
export const zeroBytes = (word: number): number => (word - 0x01010101) & ~word;
