import { FormatError } from "../format/format_error.ts";
import type { Directive, PrintPlan } from "./_directive.ts";
import { printPlans } from "./_plan.ts";
import type { PrintFormat } from "./types.ts";

type Role = Directive["kind"] | "size";

/** Each use of an argument: its index or its `(name)`, and what it is used as. */
function usesOf({ directives, names }: PrintPlan): [argument: string, role: Role][] {
  return directives.flatMap((directive): [number, Role][] => [
    [directive.widthArgument, "size"],
    [directive.precisionArgument, "size"],
    [directive.argument, directive.kind],
  ]).filter(([index]) => index >= 0)
    .map(([index, role]) => [names === undefined ? String(index) : `(${names[index]})`, role]);
}

/**
 * Vets a `printf` format that comes from outside the program.
 *
 * @param suspect The format to vet.
 * @param model A format for the arguments that the program will pass.
 * @returns Whether `suspect` is well formed, and uses each argument as the same kind of value as
 * `model` does (integer, float, string, character or `*`). It may reorder them with `n$` and leave
 * out the last ones. If `model` has names, it may use any of those any number of times.
 * @throws {FormatError} If `model` is malformed.
 *
 * @example
 * ```ts
 * import { fmtcheck } from "@cstd/libc";
 * import { assert } from "@std/assert";
 *
 * assert(fmtcheck("/var/jobs/%2$s/%1$05d.out", "%d %s"));
 * assert(!fmtcheck("%s-%d", "%d %s") && !fmtcheck("%d%n", "%d %s"));
 * ```
 */
export function fmtcheck<Model extends string>(
  suspect: string,
  model: PrintFormat<Model>,
): boolean {
  const offered = new Set(usesOf(printPlans.get(model)).map(String));
  let plan: PrintPlan;
  try {
    plan = printPlans.get(suspect);
  } catch (error) {
    if (error instanceof FormatError || error instanceof RangeError) return false;
    throw error;
  }
  return usesOf(plan).every(([argument, role]) =>
    offered.has(`${argument},${role}`) || (role === "integer" && offered.has(`${argument},size`))
  );
}
