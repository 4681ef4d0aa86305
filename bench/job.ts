/** One pass over a job's data. It gives a checksum, so its results are used and can be checked. */
export type Pass = () => number | Promise<number>;

/** The input of `glibc.c` for one format. */
export interface Table {
  format: string;
  types: string;
  text: string;
}

export interface Job {
  name: string;
  /** What one pass handles, and how many. */
  unit: string;
  count: number;
  /** Worked out from the data, not by a contestant. */
  checksum: number;
  ours: Record<string, Pass>;
  peers: Record<string, Pass>;
  glibc?: { job: string; tables: Table[] };
}

export function checkResult(job: Job, name: string, result: number): void {
  // Sums of floats differ a little with the order of adding.
  if (!(Math.abs(result - job.checksum) <= Math.abs(job.checksum) * 1e-12)) {
    throw new Error(`${job.name}: ${name} gives ${result}, but ${job.checksum} is right`);
  }
}

export function sum<Item>(items: readonly Item[], value: (item: Item) => number): number {
  return items.reduce((total, item) => total + value(item), 0);
}

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

let folder: string | undefined;
let files = 0;

/** The path of a new file, which is removed at exit. */
export function tempFile(text: string): string {
  if (folder === undefined) {
    folder = Deno.makeTempDirSync();
    addEventListener("unload", () => Deno.removeSync(folder!, { recursive: true }));
  }
  const path = `${folder}/${files++}`;
  Deno.writeTextFileSync(path, text);
  return path;
}
