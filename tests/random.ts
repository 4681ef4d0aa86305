/** A small seeded generator (sfc32), for tests and benchmarks that must repeat. */
export class Random {
  private a = 0x9e3779b9;
  private b = 0x243f6a88;
  private c: number;
  private counter = 1;

  constructor(seed: number) {
    this.c = seed;
    for (let round = 0; round < 16; round++) this.word();
  }

  word(): number {
    const result = (this.a + this.b + this.counter++) | 0;
    this.a = this.b ^ (this.b >>> 9);
    this.b = (this.c + (this.c << 3)) | 0;
    this.c = (((this.c << 21) | (this.c >>> 11)) + result) | 0;
    return result >>> 0;
  }

  /** From `min` to `max`, both included. */
  int(min: number, max: number): number {
    return min + Math.floor(this.word() / 2 ** 32 * (max - min + 1));
  }

  chance(probability: number): boolean {
    return this.word() / 2 ** 32 < probability;
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.int(0, items.length - 1)];
  }

  list<Item>(min: number, max: number, make: (index: number) => Item): Item[] {
    return Array.from({ length: this.int(min, max) }, (_, index) => make(index));
  }

  text(alphabet: ArrayLike<string>, min: number, max: number): string {
    return this.list(min, max, () => this.pick(alphabet)).join("");
  }

  /** A whole number of up to `count` bits. */
  bits(count: number): bigint {
    return BigInt.asUintN(count, (BigInt(this.word()) << 32n) | BigInt(this.word()));
  }

  /** `bytes` cut at random, into some empty chunks too. */
  chunks(bytes: Uint8Array, longest: number): Uint8Array[] {
    const chunks = [];
    for (let at = 0; at < bytes.length;) chunks.push(bytes.slice(at, at += this.int(0, longest)));
    return chunks;
  }
}
