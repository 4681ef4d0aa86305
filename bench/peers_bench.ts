import { checkResult } from "./job.ts";
import { jobGroups } from "./jobs/mod.ts";

for (const job of (await jobGroups()).flatMap((make) => make())) {
  Object.entries({ ...job.ours, ...job.peers }).forEach(([name, pass], index) => {
    Deno.bench(name, { group: job.name, baseline: index === 0 }, async () => {
      checkResult(job, name, await pass());
    });
  });
}
