// Reads a matrix of unknown size into a Float64Array, and prints its transpose.
// deno run examples/matrix.ts < examples/data/matrix.txt

import { printf, readLines, strtod, strtok } from "../mod.ts";
import { fail } from "./fail.ts";

let cells = new Float64Array(4);
let size = 0, columns = 0;

await readLines(Deno.stdin.readable, { comment: "#" }).forEach((text, line) => {
  const before = size;
  for (const token of strtok(text, " \t")) {
    const { value, end, error } = strtod(token);
    if (error || end < token.length) fail(`line ${line}: "${token}" is not a number in range`);
    if (size === cells.length) cells = new Float64Array(cells.buffer.transfer(16 * size));
    cells[size++] = value;
  }
  const found = size - before;
  columns ||= found;
  if (found > 0 && found !== columns) {
    fail(`line ${line}: expected ${columns} numbers, found ${found}`);
  }
}).catch((error) => fail(error.message));

printf("%d x %d\n", size && size / columns, columns);
for (let column = 0; column < columns; column++) {
  for (let index = column; index < size; index += columns) printf(" %7.4g", cells[index]);
  printf("\n");
}
