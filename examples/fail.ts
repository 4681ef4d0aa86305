import { fprintf, stderr } from "../mod.ts";

/** Prints a problem with no stack trace, and has the program end with 1. */
export function complain(problem: string | Error): void {
  fprintf(stderr, "%s\n", typeof problem === "string" ? problem : problem.message);
  Deno.exitCode = 1;
}

/** Prints a problem and exits. */
export function fail(problem: string | Error, status = 1): never {
  complain(problem);
  Deno.exit(status);
}
