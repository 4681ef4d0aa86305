import type { Sink } from "./_sink.ts";

/**
 * Prints what comes before the digits of a number: padding, and its sign and prefix as `lead`.
 * `width` is negative for a left-justified field. It gives the spaces that are due after the
 * digits.
 */
export function openField(
  sink: Sink,
  lead: string,
  length: number,
  width: number,
  zeros: boolean,
): number {
  const padding = Math.abs(width) - lead.length - length;
  if (width > 0 && !zeros) sink.fill(" ", padding);
  if (lead !== "") sink.ascii(lead);
  if (width > 0 && zeros) sink.fill("0", padding);
  return width < 0 ? padding : 0;
}

/** Prints a word that stands in for a number, such as `inf`. It is never padded with zeros. */
export function printWord(sink: Sink, lead: string, word: string, width: number): void {
  const after = openField(sink, lead, word.length, width, false);
  sink.ascii(word);
  sink.fill(" ", after);
}
