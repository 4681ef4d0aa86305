/** The first and the last member of a run of bytes or code points. */
export type Range = readonly [first: number, last: number];

/** A set of bytes or of code points. */
export class CharSet {
  /** One bit for each member below 256. */
  private readonly low: Int32Array = new Int32Array(8);
  /** The ranges that reach above 255, sorted and disjoint. */
  private readonly high: [first: number, last: number][] = [];
  private readonly negated: boolean;

  constructor(ranges: readonly Range[], negated = false) {
    this.negated = negated;
    const { low, high } = this;
    for (const [first, last] of ranges) {
      for (let code = first; code <= last && code < 256; code++) low[code >> 5] |= 1 << code;
    }
    if (negated) low.forEach((bits, index) => low[index] = ~bits);
    const reaching = ranges.filter((range) => range[1] >= 256).sort((a, b) => a[0] - b[0]);
    for (const [first, last] of reaching) {
      const previous = high.at(-1);
      if (previous !== undefined && first <= previous[1]) previous[1] = Math.max(previous[1], last);
      else high.push([first, last]);
    }
  }

  has(code: number): boolean {
    return code < 256 ? (this.low[code >> 5] & (1 << code)) !== 0 : this.hasHigh(code);
  }

  private hasHigh(code: number): boolean {
    for (let from = 0, to = this.high.length; from < to;) {
      const middle = (from + to) >> 1;
      if (code < this.high[middle][0]) to = middle;
      else if (code > this.high[middle][1]) from = middle + 1;
      else return !this.negated;
    }
    return this.negated;
  }
}

export function codePoints(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0)!);
}
