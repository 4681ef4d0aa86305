/**
 * C's `string.h`, `stdio.h` and `stdlib.h` text handling: C's answers, none of its undefined
 * behaviour, and types inferred from format strings.
 *
 * ```ts
 * import { sprintf, sscanf } from "@cstd/libc";
 *
 * const colour = sscanf("#ff8000", "#%2x%2x%2x");
 * if (colour.ok) console.log(sprintf("rgb(%d, %d, %d)", ...colour.values));
 * ```
 * @module
 */

export * from "./stdio/mod.ts";
export * from "./stdlib/mod.ts";
export * from "./string/mod.ts";
