import { onExit } from "./_host.ts";

interface Flushable {
  flush(): unknown;
}

/** The synchronous files with buffered output. The others are not held, and can be collected. */
export const unflushed: Set<Flushable> = /* @__PURE__ */ new Set();

let watching = false;
let exiting = false;

/** Flushes every file, and then throws the first failure. */
export function flushAll(): void {
  const failures: unknown[] = [];
  for (const file of [...unflushed]) {
    try {
      file.flush();
    } catch (error) {
      failures.push(error);
    }
  }
  if (failures.length > 0) throw failures[0];
}

/** Call this before output is first buffered: a listener added during the exit would not run. */
export function flushAtExit(): void {
  if (watching) return;
  watching = true;
  onExit((certain) => {
    exiting = certain;
    flushAll();
  });
}

/** Whether the last flush is past, so that output must be written at once. */
export function isExiting(): boolean {
  return exiting;
}
