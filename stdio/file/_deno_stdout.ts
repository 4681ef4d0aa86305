// Deno's `stdout.writeSync` puts text through a line buffer and then flushes it. If the flush
// fails, as on a full non-blocking pipe, the bytes have been taken but their count is lost, and a
// retry would repeat them. So output goes in pieces whose fate a failure leaves in no doubt.

import { LF } from "../../internal/ascii.ts";

/** Text with no line feed is buffered whole if it is shorter than this, and else not at all. */
const LINE_BUFFER_SIZE = 1024;

const NOTHING = /* @__PURE__ */ new Uint8Array(0);

/**
 * `write`, made safe to call again after it throws. Whole lines go straight to the descriptor, and
 * up to `atomicSize` bytes of them are taken whole or not at all.
 */
export function retryable(
  write: (bytes: Uint8Array) => number,
  atomicSize: number,
): (bytes: Uint8Array) => number {
  /** What the line buffer took in a call that failed. */
  let taken: Uint8Array | undefined;
  return (bytes) => {
    if (taken !== undefined) {
      write(NOTHING);
      const count = taken.every((byte, index) => byte === bytes[index]) ? taken.length : 0;
      taken = undefined;
      if (count > 0) return count;
    }
    const lines = bytes.lastIndexOf(LF, atomicSize - 1) + 1;
    const length = lines > 0 ? lines : bytes.indexOf(LF);
    const piece = length < 0 || length === bytes.length ? bytes : bytes.subarray(0, length);
    try {
      return write(piece);
    } catch (error) {
      if (lines === 0 && piece.length < LINE_BUFFER_SIZE) taken = new Uint8Array(piece);
      throw error;
    }
  };
}
