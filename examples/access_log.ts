// Sums up a gzipped web-server log, in the Common or Combined Log Format, by path.
// gzip < examples/data/access.log | deno run examples/access_log.ts

import { fprintf, printf, ScanStream, stderr, strtoi } from "../mod.ts";

// host ident user [time] "method path protocol" status size, and whatever follows.
const FORMAT = '%*s %*s %*s [%*[^]]] "%*s %s %*[^"]" %d %[^\n]';

function complain(error: Error) {
  fprintf(stderr, "%s\n", error.message);
  Deno.exitCode = 1;
}

const requests = Deno.stdin.readable
  .pipeThrough(new DecompressionStream("gzip"))
  .pipeThrough(new ScanStream(FORMAT, { onError: complain }));

const totals = new Map<string, { hits: number; errors: number; bytes: number }>();
try {
  for await (const [path, status, rest] of requests) {
    const total = totals.get(path) ?? { hits: 0, errors: 0, bytes: 0 };
    totals.set(path, total);
    total.hits++;
    if (status >= 400) total.errors++;
    total.bytes += strtoi(rest).value; // The size is "-" when there is no body.
  }
} catch (error) {
  complain(new Error(`cannot read the log: ${(error as Error).message}`));
  Deno.exit();
}

printf("%-16s %5s %6s %8s\n", "path", "hits", "errors", "KiB");
for (const [path, { hits, errors, bytes }] of [...totals].sort((a, b) => b[1].hits - a[1].hits)) {
  printf("%-16s %5d %6d %8.1f\n", path, hits, errors, bytes / 1024);
}
