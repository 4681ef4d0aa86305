import { overLimit } from "../_limit.ts";
import { FormatError } from "../format/format_error.ts";
import { scanPlans } from "../scan/_plan.ts";
import { Scanner } from "../scan/_scanner.ts";
import type { ScanFailure, ScanFormat, ScanResult, ScanValues } from "../scan/types.ts";
import { type BufferedFile, call } from "./_buffered_file.ts";
import { stdin } from "./standard.ts";
import type { AnyFile, Outcome } from "./types.ts";

function scanBuffer<Values>(file: BufferedFile, scanner: Scanner): ScanResult<Values> | undefined {
  const { input } = file;
  scanner.resume(input.bytes, input.start, input.end, file.eof, file.limit);
  const status = scanner.run();
  input.start = scanner.unread;
  if (scanner.plan.givesBytes) input.lend();
  if (status === "more") return undefined;
  if (status === "limit") throw overLimit("a field", file.limit);
  return scanner.result(status as "ok" | ScanFailure, file.position);
}

/**
 * `sscanf` on a file, in which a NUL is data. What it does not match stays unread. `end` is the
 * position in the file, as `ftell` gives it, and `%n` counts from where this call began.
 *
 * @example
 * ```ts
 * import { fmemopen, fscanf } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * const file = fmemopen("1 2\n3\n");
 * let sum = 0;
 * for (let next; (next = fscanf(file, "%d")).ok;) sum += next.values[0];
 * assertEquals(sum, 6);
 * ```
 */
export function fscanf<File extends AnyFile, Format extends string>(
  file: File,
  format: ScanFormat<Format>,
): Outcome<File, ScanResult<ScanValues<Format>>> {
  return call(file, (file) => {
    const plan = scanPlans.get(format);
    if (plan.firstGroup !== undefined) {
      const problem = "fscanf takes no groups; call it in a loop, or use scanLines";
      throw new FormatError(problem, plan.format, plan.firstGroup.position);
    }
    const scanner = new Scanner(plan, "", 0, 0, -1);
    return file.read(scanBuffer<ScanValues<Format>>, scanner);
  });
}

/**
 * {@link fscanf} on standard input.
 *
 * @example
 * ```ts
 * import { printf, scanf } from "@cstd/libc";
 *
 * export function askAge(): number | undefined {
 *   printf("Age? ");
 *   return scanf("%d").values[0];
 * }
 * ```
 */
export function scanf<Format extends string>(
  format: ScanFormat<Format>,
): ScanResult<ScanValues<Format>> {
  return fscanf<typeof stdin, Format>(stdin, format);
}

/**
 * The same as {@link fscanf}: values are returned, so there is no argument list.
 *
 * @example
 * ```ts
 * import { fmemopen, vfscanf } from "@cstd/libc";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(vfscanf(fmemopen("7"), "%d").values, [7]);
 * ```
 */
export const vfscanf: typeof fscanf = fscanf;

/**
 * The same as {@link scanf}.
 *
 * @example
 * ```ts
 * import { vscanf } from "@cstd/libc";
 *
 * export const nextWord = () => vscanf("%s").values[0];
 * ```
 */
export const vscanf: typeof scanf = scanf;
