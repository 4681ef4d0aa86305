/** V8 copies a slice that is shorter than this. */
const SHORTEST_VIEW = 13;

/**
 * A copy of `text` that keeps no other string alive. Engines make a slice a view of its parent, but
 * copy the parts of a joined string when it is first read.
 */
export function detach(text: string): string {
  return text.length < SHORTEST_VIEW ? text : (" " + text).slice(1);
}
