// The versions that CI tries. The README states the oldest of each.

export const OLDEST = { deno: "deno@2.2.0", node: "node@20.16.0", typescript: "typescript@5.7.2" };
export const NEWEST = { node: "node@22.13.0", bun: "bun@1.5.0", typescript: "typescript@6.0.3" };

/** Its `TextDecoder` takes windows-1252 for Latin-1. */
export const NODE_WITH_LATIN_1_FAULT = "node@20.18.3";
