import { seekTarget } from "./_seek_target.ts";
import type { Device } from "./types.ts";

/** A device over an array, which writing replaces with a larger one when it must. */
export class MemoryDevice implements Device {
  private bytes: Uint8Array;
  private size: number;
  private position = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.size = bytes.length;
  }

  contents(): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.bytes.subarray(0, this.size));
  }

  readSync(buffer: Uint8Array): number | null {
    const count = Math.min(buffer.length, this.size - this.position);
    if (count <= 0) return null;
    buffer.set(this.bytes.subarray(this.position, this.position += count));
    return count;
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
