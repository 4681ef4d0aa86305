import { fprintf, stderr } from "../mod.ts";

/** Prints a message and exits, with no stack trace. */
export function fail(message: string, status = 1): never {
  fprintf(stderr, "%s\n", message);
  Deno.exit(status);
}
