// Node queues what `console.log` cannot fit into a pipe, and writes it from the event loop. Output
// that went straight to the descriptor meanwhile would land in the middle, so it joins the queue.

import { hostIsExiting, type NodeStream, onExit } from "./_host.ts";
import { transfer } from "./_transfer.ts";
import type { Device } from "./types.ts";

/** `device`, kept in order with `stream`, which writes to the same descriptor. */
export function inOrderWith(stream: NodeStream, device: Device): Device {
  let queued: WeakSet<object> | undefined;

  /** `process.exit` drops the queue, so what it still holds of ours is written now. */
  function rescue(): void {
    for (const { chunk } of stream.writableBuffer ?? []) {
      if (typeof chunk === "string" || !queued?.delete(chunk.buffer)) continue;
      for (let done = 0; done < chunk.length;) {
        done += transfer(device, "writeSync", chunk.subarray(done));
      }
    }
  }

  return {
    writeSync(bytes) {
      if (!(stream.writableLength > 0)) return device.writeSync!(bytes);
      if (hostIsExiting()) {
        rescue();
        return device.writeSync!(bytes);
      }
      if (queued === undefined) onExit(rescue);
      const copy = new Uint8Array(bytes);
      (queued ??= new WeakSet()).add(copy.buffer);
      stream.write(copy);
      return copy.length;
    },
  };
}
