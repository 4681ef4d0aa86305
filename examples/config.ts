// Reads a `key = value` file with comments, and reports unknown and repeated keys by line.
// deno run examples/config.ts < examples/data/server.conf

import { fprintf, printf, readLines, type ScanError, sscanf, stderr, strtrim } from "../mod.ts";

const KEYS = ["host", "port", "root", "title"];
const settings = new Map<string, { value: string; line: number }>();

function complain(line: number, problem: string) {
  fprintf(stderr, "line %d: %s\n", line, problem);
  Deno.exitCode = 1;
}

const onError = (error: ScanError) => complain(error.line, "not valid UTF-8");

await readLines(Deno.stdin.readable, { onError }).forEach((raw, line) => {
  const text = strtrim(raw);
  if (text === "" || text.startsWith("#")) return;
  const entry = sscanf(text, "%[a-zA-Z0-9_.-] = ");
  if (!entry.ok) return complain(line, 'expected "key = value"');
  const [key] = entry.values;
  const earlier = settings.get(key);
  if (!KEYS.includes(key)) complain(line, `unknown key "${key}"`);
  else if (earlier) complain(line, `"${key}" is already set on line ${earlier.line}`);
  else settings.set(key, { value: text.slice(entry.end), line });
});

for (const [key, { value }] of settings) printf("%-5s %s\n", key, value);
