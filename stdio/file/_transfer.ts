import { describe } from "../../internal/arguments.ts";
import { pause } from "./_host.ts";
import { errnoOf } from "./_causes.ts";
import type { Device } from "./types.ts";

/** A device that moves nothing this many times running is broken, not slow. */
const MOST_EMPTY_TRIES = 1000;

/** Node and Bun refuse 2 GiB at once. */
const LARGEST_TRANSFER = 0x40000000;

/** Reads or writes at least one byte, through `EAGAIN` and `EINTR`. It gives 0 at the end. */
export function transfer(
  device: Device,
  method: "readSync" | "writeSync",
  bytes: Uint8Array,
): number {
  if (bytes.length > LARGEST_TRANSFER) bytes = bytes.subarray(0, LARGEST_TRANSFER);
  for (let empty = 0, waits = 0;;) {
    let count: number | null;
    try {
      count = device[method]!(bytes);
    } catch (error) {
      const code = errnoOf(error);
      if (code !== "EAGAIN" && code !== "EINTR") throw error;
      pause(Math.min(++waits / 20, 1));
      continue;
    }
    if (count === null && method === "readSync") return 0;
    if (count === null || !Number.isInteger(count) || count < 0 || count > bytes.length) {
      throw new TypeError(`${method} returned ${describe(count)} for ${bytes.length} bytes`);
    }
    if (count > 0) return count;
    if (++empty === MOST_EMPTY_TRIES) {
      const advice = method === "readSync" ? "; at the end it must return null" : "";
      throw new Error(`${method} keeps returning 0${advice}`);
    }
    if (empty > 100) pause(1);
  }
}
