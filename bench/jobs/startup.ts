import { type Job, tempFile } from "../job.ts";

export function startupJobs(): Job[] {
  const run = (source: string) => {
    const args = ["run", "--no-config", "--ext=ts", tempFile(source)];
    return () => Number(new Deno.Command(Deno.execPath(), { args }).outputSync().success);
  };
  return [{
    name: "start-up",
    unit: "run",
    count: 1,
    checksum: 1,
    ours: { "import mod.ts": run(`import "${new URL("../../mod.ts", import.meta.url)}";`) },
    peers: { "empty script": run("") },
  }];
}
