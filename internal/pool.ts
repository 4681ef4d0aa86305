const SLAB_SIZE = 16384;

let slab: ArrayBuffer | undefined;
let used = SLAB_SIZE;

/**
 * A new zeroed array, which may share its buffer with others and so is never returned to users. In
 * Deno a buffer of its own costs as much as fifty views. No byte is given out twice.
 */
export function pooled(length: number): Uint8Array<ArrayBuffer> {
  if (length > SLAB_SIZE / 4) return new Uint8Array(length);
  if (slab === undefined || used + length > SLAB_SIZE) {
    slab = new ArrayBuffer(SLAB_SIZE);
    used = 0;
  }
  used += length;
  return new Uint8Array(slab, used - length, length);
}

export function unpooled(length: number): Uint8Array<ArrayBuffer> {
  return new Uint8Array(length);
}
