/** The most that is read at a time, and the size at which buffered output is written. */
export const CHUNK_SIZE = 65536;

/** The bytes from `start` to `end`, added at the back and taken from the front in linear time. */
export class ByteQueue {
  bytes: Uint8Array<ArrayBuffer> = new Uint8Array(0);
  /** That of `bytes`. Making a view of it is quicker than `subarray`. */
  private buffer: ArrayBuffer = this.bytes.buffer;
  start = 0;
  end = 0;
  /** Callers hold views of the bytes before this offset, so those are never written again. */
  private lent = 0;
  /** The size that a line at its limit needs. */
  private readonly ceiling: number;

  constructor(limit: number) {
    this.ceiling = limit + CHUNK_SIZE;
  }

  get length(): number {
    return this.end - this.start;
  }

  /** Some free space at the back. Add what was stored there to `end`. */
  room(): Uint8Array {
    const count = this.makeRoom();
    return new Uint8Array(this.buffer, this.end, count);
  }

  private makeRoom(): number {
    if (this.end === this.bytes.length) {
      const { length, ceiling } = this;
      let size = Math.max(2 * length, Math.min(4 * this.bytes.length, CHUNK_SIZE), 1024);
      // Skipping the last doublings keeps all the arrays of one line within 1.5 times the limit.
      if (size > CHUNK_SIZE && 4 * size > ceiling && length < ceiling) size = ceiling;
      this.move(size, 0);
    }
    return Math.min(this.bytes.length - this.end, CHUNK_SIZE);
  }

  /** Adds as much of `source` as there is room for at once, and gives that count. */
  add(source: Uint8Array): number {
    const count = Math.min(this.makeRoom(), source.length);
    this.bytes.set(count < source.length ? source.subarray(0, count) : source, this.end);
    this.end += count;
    return count;
  }

  addAll(source: Uint8Array): void {
    for (let done = this.add(source); done < source.length;) {
      done += this.add(source.subarray(done));
    }
  }

  /** A view of the first `count` bytes that is valid until the queue next changes. */
  peek(count: number): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.buffer, this.start, count);
  }

  /** Removes `count` bytes, and gives a view of them that stays as it is. */
  take(count: number): Uint8Array<ArrayBuffer> {
    const view = this.peek(count);
    this.lent = this.start += count;
    return view;
  }

  /** Promises never to write again to the bytes that have been removed. */
  lend(): void {
    this.lent = this.start;
  }

  putBack(byte: number): void {
    if (this.start <= this.lent) {
      const headroom = this.length + 16;
      this.move(headroom + this.length, headroom);
    }
    this.bytes[--this.start] = byte;
  }

  clear(): void {
    this.start = this.end;
  }

  private move(size: number, start: number): void {
    const { length } = this;
    const reusable = this.lent === 0 && size === this.bytes.length;
    const bytes = reusable ? this.bytes : new Uint8Array(size);
    bytes.set(this.peek(length), start);
    this.bytes = bytes;
    this.buffer = bytes.buffer;
    this.start = start;
    this.end = start + length;
    this.lent = 0;
  }
}
