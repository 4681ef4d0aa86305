// Builds an output path in a fixed buffer from a user's template, a job number and a file's name.
// deno run examples/output_path.ts '/var/jobs/%2$s/%1$05d' 42 data/report.csv

import { fmtcheck, puts, seprintf, splitpath, strtoi } from "../mod.ts";
import { fail } from "./fail.ts";

if (Deno.args.length !== 3) fail("usage: output_path.ts TEMPLATE JOB FILE");
const [template, jobText, file] = Deno.args;

if (!fmtcheck(template, "%d %s")) {
  fail("the template must take the job (%d) and then the name (%s)");
}
const job = strtoi(jobText);
if (job.error || job.end < jobText.length) fail(`"${jobText}" is not a job number`);
const { base, ext } = splitpath(file);

const path = new Uint8Array(64);
let end = seprintf(path, 0, template, job.value, base);
end = seprintf(path, end, "%s", ext);
end = seprintf(path, end, ".out");
if (end < 0) fail(`the path is longer than ${path.length - 1} bytes`);
puts(path);
