import { findByte } from "../../internal/find_byte.ts";
import { refusal } from "./_causes.ts";
import type { Mode } from "./_mode.ts";
import { seekTarget } from "./_seek_target.ts";
import type { Device } from "./types.ts";

/** POSIX's `fmemopen`: a device over the caller's array, which never grows. */
export class BufferDevice implements Device {
  private readonly bytes: Uint8Array;
  private readonly writeOnly: boolean;
  /** How many of the bytes are the file's contents. */
  private size: number;
  private position: number;

  constructor(bytes: Uint8Array, { read, append, truncate }: Mode) {
    this.bytes = bytes;
    this.writeOnly = !read;
    this.size = truncate ? 0 : append ? findByte(bytes, 0, 0, bytes.length) : bytes.length;
    this.position = append ? this.size : 0;
    if (truncate && read) bytes.fill(0, 0, 1);
  }

  readSync(buffer: Uint8Array): number | null {
    const count = Math.min(buffer.length, this.size - this.position);
    if (count <= 0) return null;
    buffer.set(this.bytes.subarray(this.position, this.position += count));
    return count;
  }

  writeSync(buffer: Uint8Array): number {
    const { bytes } = this;
    const count = Math.min(buffer.length, bytes.length - this.position);
    if (count === 0) throw refusal("ENOSPC", "its buffer is full");
    bytes.set(buffer.subarray(0, count), this.position);
    this.position += count;
    if (this.position > this.size) {
      this.size = this.position;
      // Contents that have grown end in a NUL. In a write-only file it may cost their last byte.
      if (this.size < bytes.length) bytes[this.size] = 0;
      else if (this.writeOnly) bytes[this.size - 1] = 0;
    }
    return count;
  }

  seekSync(offset: number, whence: number): number {
    const target = seekTarget(offset, whence, this.position, () => this.size);
    if (target > this.bytes.length) {
      throw refusal("EINVAL", "the position would be past the buffer");
    }
    return this.position = target;
  }
}
