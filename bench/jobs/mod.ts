import type { Job } from "../job.ts";
import { fileJobs } from "./files.ts";
import { printJobs } from "./print.ts";
import { scanJobs } from "./scan.ts";
import { searchJobs } from "./search.ts";
import { startupJobs } from "./startup.ts";

/** Every job, less those that need files and processes if those are not allowed. */
export function allJobs(): Job[] {
  const allowed = (["read", "write", "run", "env"] as const)
    .every((name) => Deno.permissions.querySync({ name }).state === "granted");
  const inMemory = [...scanJobs(), ...printJobs(), ...searchJobs()];
  return allowed ? [...inMemory, ...fileJobs(), ...startupJobs()] : inMemory;
}
