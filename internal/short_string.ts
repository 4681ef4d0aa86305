// Makes a short string from its code units, for less than a call to `TextDecoder` costs.

const of = String.fromCharCode;

/** One reusable argument list of each length. */
const lists: number[][] = [];

function listOf(length: number): number[] {
  while (lists.length <= length) lists.push(Array.from(lists, () => 0));
  return lists[length];
}

/** The string of the `length` bytes of `b` from `i` on, each a code unit. */
export function fromCodes(b: Uint8Array, i: number, length: number): string {
  // A direct call is a fifth quicker than `apply`.
  // deno-fmt-ignore
  switch (length) {
    case 1: return of(b[i]);
    case 2: return of(b[i], b[i + 1]);
    case 3: return of(b[i], b[i + 1], b[i + 2]);
    case 4: return of(b[i], b[i + 1], b[i + 2], b[i + 3]);
    case 5: return of(b[i], b[i + 1], b[i + 2], b[i + 3], b[i + 4]);
    case 6: return of(b[i], b[i + 1], b[i + 2], b[i + 3], b[i + 4], b[i + 5]);
    case 7: return of(b[i], b[i + 1], b[i + 2], b[i + 3], b[i + 4], b[i + 5], b[i + 6]);
    case 8: return of(b[i], b[i + 1], b[i + 2], b[i + 3], b[i + 4], b[i + 5], b[i + 6], b[i + 7]);
  }
  const codes = listOf(length);
  for (let index = 0; index < length; index++) codes[index] = b[i + index];
  return of.apply(null, codes);
}

export function fromUnits(units: Uint16Array, length: number): string {
  const codes = listOf(length);
  for (let index = 0; index < length; index++) codes[index] = units[index];
  return of.apply(null, codes);
}
