import type { Directive } from "./_directive.ts";

/** In place of an offset: the input is something else, which `%?` and a group recover from. */
export const MISMATCH = -1;
/** In place of an offset: the match must be given up, whatever is optional in it. */
export const ABANDONED = -2;

/**
 * Matches `group` at `start`, and gives where it ends or why it fails. `round` does the same for
 * the group's directives, once, and stores their values in `values`.
 */
export function matchGroup(
  group: Directive,
  start: number,
  values: unknown[],
  round: (start: number) => number,
): number {
  const { slots, repeats } = group;
  const lists = repeats ? slots.map((): unknown[] => []) : undefined;
  for (let enough = group.optional;; enough = true) {
    const end = round(start);
    if (enough && (end === MISMATCH || (repeats && end === start))) break;
    if (end < 0) {
      for (const slot of slots) values[slot] = undefined;
      return end;
    }
    if (lists === undefined) return end;
    for (let index = 0; index < slots.length; index++) lists[index].push(values[slots[index]]);
    start = end;
  }
  for (let index = 0; index < slots.length; index++) values[slots[index]] = lists?.[index] ?? null;
  return start;
}
