import { seekTarget } from "./_seek_target.ts";
import type { Device } from "./types.ts";

/** What `open_memstream` writes to: an array that is replaced with a larger one when it must be. */
export class MemoryDevice implements Device {
  private bytes = new Uint8Array(0);
  private size = 0;
  private position = 0;

  contents(): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.bytes.subarray(0, this.size));
  }

  writeSync(buffer: Uint8Array): number {
    const end = this.position + buffer.length;
    if (end > this.bytes.length) {
      const larger = new Uint8Array(Math.max(end, 2 * this.bytes.length));
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes.set(buffer, this.position);
    this.position = end;
    this.size = Math.max(this.size, end);
    return buffer.length;
  }

  seekSync(offset: number, whence: number): number {
    return this.position = seekTarget(offset, whence, this.position, () => this.size);
  }
}
