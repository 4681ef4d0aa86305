import type { Device } from "../mod.ts";

export const utf8 = (text: string) => new TextEncoder().encode(text);

/** One byte for each character, so that a test can spell any bytes. */
export const latin1 = (text: string) => Uint8Array.from(text, (unit) => unit.charCodeAt(0));

export function fromLatin1(bytes: Uint8Array): string {
  let text = "";
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}

const view = new DataView(new ArrayBuffer(8));

export function doubleOf(bits: bigint): number {
  view.setBigUint64(0, bits);
  return view.getFloat64(0);
}

export function bitsOf(value: number): bigint {
  view.setFloat64(0, value);
  return view.getBigUint64(0);
}

/** `true` only if the two types are the same. */
export type Exactly<Actual, Expected> = (<T>() => T extends Actual ? 1 : 2) extends
  (<T>() => T extends Expected ? 1 : 2) ? true
  : false;

export async function* streamOf(chunks: Iterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  yield* chunks;
}

/** Lets every promise and stream that can move do so. */
export const settle = () => new Promise((resolve) => setTimeout(resolve));

/** A device that gives at most one chunk to each read. */
export function deviceOf(chunks: readonly Uint8Array[]): Device {
  let index = 0, offset = 0;
  return {
    readSync(buffer) {
      if (index === chunks.length) return null;
      const part = chunks[index].subarray(offset, offset + buffer.length);
      buffer.set(part);
      offset += part.length;
      if (offset === chunks[index].length) [index, offset] = [index + 1, 0];
      return part.length;
    },
  };
}

export function singleBytes(bytes: Uint8Array): Uint8Array[] {
  return Array.from(bytes, (byte) => Uint8Array.of(byte));
}

/**
 * `bytes` behind a proxy that counts how often it is looked at: work, where time would be noise.
 */
export function countingLooks(bytes: Uint8Array): { counted: Uint8Array; looks(): number } {
  let looks = 0;
  const counted = new Proxy(bytes, {
    get(target, key) {
      looks++;
      const value = Reflect.get(target, key);
      return typeof value === "function" ? value.bind(target) : value;
    },
  });
  return { counted, looks: () => looks };
}

/** How many bytes `action` copies from one array to another with `set`. */
export async function bytesCopiedBy(action: () => unknown): Promise<number> {
  const { set } = Uint8Array.prototype;
  let copied = 0;
  Uint8Array.prototype.set = function (source, offset) {
    copied += source.length;
    set.call(this, source, offset);
  };
  try {
    await action();
  } finally {
    Reflect.deleteProperty(Uint8Array.prototype, "set"); // It is inherited.
  }
  return copied;
}

export function utf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++) {
    view.setUint16(2 * index, text.charCodeAt(index), littleEndian);
  }
  return new Uint8Array(view.buffer);
}

/** Counts the calls of a method, until the result is disposed of. */
export function countingCalls<Owner extends object>(owner: Owner, name: keyof Owner) {
  const method = owner[name];
  let calls = 0;
  owner[name] = new Proxy(method as () => unknown, {
    apply: (...call) => (calls++, Reflect.apply(...call)),
  }) as typeof method;
  return { calls: () => calls, [Symbol.dispose]: () => void (owner[name] = method) };
}
