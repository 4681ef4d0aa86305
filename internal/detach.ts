/**
 * Engines make a slice of this length or more a view of its parent. JavaScriptCore, which is known
 * by the `line` of its errors, does so for any.
 */
const SHORTEST_VIEW = /* @__PURE__ */ (() => "line" in new Error() ? 2 : 13)();

/** A string equal to `text` that keeps no longer string alive. */
export function detach(text: string): string {
  if (text.length < SHORTEST_VIEW) return text;
  // A joined string is copied when it is first searched. The result of the search is used, or the
  // compiler would leave it out.
  const joined = text[0] + text.slice(1);
  return joined.indexOf(text[0]) === 0 ? joined : text;
}
