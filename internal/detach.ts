/**
 * A copy of `text` that keeps no other string alive. Engines make a slice a view of its parent, but
 * copy the parts of a joined string when it is first read.
 */
export function detach(text: string): string {
  return (" " + text).slice(1);
}
