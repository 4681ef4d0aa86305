// The bulk loop reads many lines of a block in one call: numbers into a typed array, and text into
// one run of bytes. It never fails. It stops before any line that is not plain, which the parser of
// that format or table then takes alone.

import * as ascii from "../../internal/ascii.ts";
import { powerOfTen } from "../../internal/float_math.ts";
import { field } from "../../internal/number_field.ts";
import { scanFloat } from "../../internal/scan_float.ts";
import { scanInteger, toNumber } from "../../internal/scan_integer.ts";
import { trimEnd, trimStart } from "../../internal/padding.ts";
import { readCodePoint, utf8Length } from "../../internal/utf8.ts";
import type { Block } from "./_block.ts";
import { startsWithAny } from "./_line_filter.ts";
import * as flags from "./_bulk_plan.ts";
import type { BulkPlan, Step } from "./_bulk_plan.ts";

// V8 folds a module's own constants into its code, but loads an imported one each time.
const { CR, LF, LOWER_CASE_BIT, LOWER_E, LOWER_X, MINUS, QUOTE, SPACE, ZERO } = ascii;
const { BOUNDARY, COMMENT, EMPTY, LINE_END, MARKER, PADDING, TRAILING } = flags;
const TENS = /* @__PURE__ */ Int32Array.of(1, 10, 100, 1000, 10_000);
const POWERS = /* @__PURE__ */ Float64Array.from(
  { length: 10 },
  (_, exponent) => powerOfTen(exponent),
);

/** The loop reads whole words, so a line must end this far before the end of its block. */
const OVERREAD = 8;

/** Four characters, the first lowest, as digits; any other character is then over 9. */
const digitsAt = (view: DataView, index: number): number => view.getInt32(index, true) ^ 0x30303030;

/** How many of the four `digits` come before the first that is over 9. */
const countOf = (digits: number): number => {
  const others = ((digits + 0x76767676) | digits) & 0x80808080;
  return (32 - Math.clz32((others - 1) & ~others)) >> 3;
};

/** The number that the first `count` of four `digits` spell, with no branch to mispredict. */
const valueOf = (digits: number, count: number): number => {
  const half = (4 - count) << 2; // A shift by 32 would do nothing, so it takes two.
  const aligned = digits << half << half;
  const pairs = (Math.imul(aligned, 10) + (aligned >>> 8)) & 0x00ff00ff;
  return (Math.imul(pairs, 100) + (pairs >>> 16)) & 0xffff;
};

/** What the loop has read. */
export class Rows {
  /** How many rows there is room for, and how many numbers and texts each has. */
  readonly capacity: number;
  readonly numberCount: number;
  readonly textCount: number;
  /** In row order. NaN is `null`: the loop leaves a real NaN to the parser. */
  readonly numbers: Float64Array;
  /** Where each text starts and ends, in code units of `text` once decoded. −1 is `null`. */
  readonly spans: Int32Array;
  /** For each row: its first and last line, counted from 1, and where the next line starts. */
  readonly places: Int32Array;
  /** How many lines the loop has begun. */
  line = 0;
  /** The texts as UTF-8, their length, and by how much that is more than their code units. */
  text: Uint8Array = new Uint8Array(0);
  textLength = 0;
  surplus = 0;

  constructor(capacity: number, numberCount: number, textCount: number) {
    this.capacity = capacity;
    this.numberCount = numberCount;
    this.textCount = textCount;
    this.numbers = new Float64Array(capacity * numberCount);
    this.spans = new Int32Array(2 * capacity * textCount);
    this.places = new Int32Array(3 * capacity);
  }
}

/** Reads lines of `block` from `at` on, and gives how many are now in `rows`. */
export function readRows(
  plan: BulkPlan,
  block: Block,
  at: number,
  rows: Rows,
): number {
  const { steps, classes, mark } = plan, { bytes, view } = block;
  const { numbers, numberCount, places, capacity } = rows;
  let last = bytes.length - OVERREAD;
  while (last >= at && (classes[bytes[last]] & LINE_END) === 0) last--;
  rows.textLength = rows.surplus = rows.line = 0;
  for (let row = 0; row < capacity; row++) {
    if (at > last) return row;
    if (classes[bytes[at]] !== 0 && (at = contentFrom(plan, bytes, at, last, rows)) < 0) return row;
    places[3 * row] = ++rows.line;
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index], { kind } = step;
      const unpadded = at;
      let byte = bytes[at];
      if (byte <= SPACE && step.padded) {
        while ((classes[byte] & PADDING) !== 0) byte = bytes[++at];
      }

      if (kind === "text") {
        if ((at = readText(plan, step, bytes, at, at > unpadded, last, rows, row)) < 0) return row;
      } else if (kind !== "literal") {
        const quoted = byte === step.quote;
        if (quoted) byte = bytes[++at];
        const start = at;
        let value = NaN;
        if (step.short) {
          // Up to nine digits with no exponent, which most numbers are, a word at a time.
          const minus = +(byte === MINUS), first = at + minus;
          let digits = digitsAt(view, first),
            count = countOf(digits),
            whole = valueOf(digits, count);
          at = first + count;
          if (kind === "integer") {
            digits = digitsAt(view, at);
            count = countOf(digits);
            whole = Math.imul(whole, TENS[count]) + valueOf(digits, count) | 0;
            at += count;
          }
          for (; ((byte = bytes[at]) - ZERO) >>> 0 <= 9; at++) {
            whole = Math.imul(whole, 10) + byte - ZERO | 0;
          }
          if (kind === "integer") {
            const fits = (at - first - 1) >>> 0 < 9 && whole <= step.max &&
              (minus & step.unsigned) === 0;
            if (fits) value = Math.imul(whole, 1 - 2 * minus);
          } else {
            let decimals = 0, length = at - first;
            if (byte === mark) {
              const fraction = at + 1;
              digits = digitsAt(view, fraction);
              count = countOf(digits);
              whole = Math.imul(whole, TENS[count]) + valueOf(digits, count) | 0;
              for (at = fraction + count; ((byte = bytes[at]) - ZERO) >>> 0 <= 9; at++) {
                whole = Math.imul(whole, 10) + byte - ZERO | 0;
              }
              length += decimals = at - fraction;
            }
            const letter = byte | LOWER_CASE_BIT;
            if ((length - 1) >>> 0 < 9 && letter !== LOWER_E && letter !== LOWER_X) {
              value = whole / POWERS[decimals] * (1 - 2 * minus);
            }
          }
        }
        if (Number.isNaN(value) || (step.checksMarkers && step.markers!.has(bytes, start, at))) {
          if ((at = readNumber(plan, step, bytes, start, start > unpadded, last)) < 0) return row;
          value = field.value;
        }
        if (quoted && bytes[at++] !== QUOTE) return row;
        if (step.slot >= 0) numbers[row * numberCount + step.place] = value;
      }

      byte = bytes[at];
      if (byte === step.separator) at++;
      else if (step.separator >= 0 || (step.bounded && (classes[byte] & BOUNDARY) === 0)) {
        return row;
      }
    }

    if (bytes[at] !== LF) {
      if ((at = lineEndFrom(plan, bytes, at)) < 0) return row;
      if (bytes[at] === CR && bytes[at + 1] === LF) at++;
    }
    places[3 * row + 1] = rows.line;
    places[3 * row + 2] = ++at;
  }
  return capacity;
}

/**
 * Passes over empty lines and comments from `at` on, and gives where the next line starts, or −1 if
 * that may be blank in some other way or is past `last`.
 */
function contentFrom(
  { classes, comments }: BulkPlan,
  bytes: Uint8Array,
  at: number,
  last: number,
  rows: Rows,
): number {
  for (; at <= last; rows.line++) {
    const isComment = (classes[bytes[at]] & COMMENT) !== 0 &&
      startsWithAny(comments, bytes, at, last);
    if (!isComment && (classes[bytes[at]] & LINE_END) === 0) {
      let index = at;
      while ((classes[bytes[index]] & EMPTY) !== 0) index++;
      return (classes[bytes[index]] & (LINE_END | MARKER)) === 0 ? at : -1;
    }
    while ((classes[bytes[at]] & LINE_END) === 0) at++;
    at += bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1;
  }
  return -1;
}

/** Where the line ends, or −1 if something that matters comes first. */
function lineEndFrom(plan: BulkPlan, bytes: Uint8Array, start: number): number {
  const { classes, quotedMembers, cells } = plan;
  let at = start;
  while ((classes[bytes[at]] & TRAILING) !== 0) at++;
  if ((classes[bytes[at]] & MARKER) !== 0) {
    // A field of a line must not have taken the space, and a later quote could enclose the marker.
    const setOff = (at > start || cells) && (classes[bytes[at - 1]] & PADDING) !== 0;
    if (!setOff || !startsWithAny(plan.markers, bytes, at, bytes.length)) return -1;
    while ((classes[bytes[at]] & LINE_END) === 0 && bytes[at] !== QUOTE) at++;
  } else if (plan.ignoresExtra) {
    // What is beyond ASCII would have to be checked, and in a table so would a quote.
    while (quotedMembers[bytes[at]] !== 0 || (!cells && bytes[at] === QUOTE)) at++;
  }
  return (classes[bytes[at]] & LINE_END) !== 0 ? at : -1;
}

/** Any other number, or a missing one as NaN, into `field.value`. It gives where that ends, or −1. */
function readNumber(
  plan: BulkPlan,
  step: Step,
  bytes: Uint8Array,
  start: number,
  padded: boolean,
  last: number,
): number {
  const isFloat = step.kind === "float";
  if (isFloat) scanFloat(bytes, start, last, step.single, plan.mark);
  else scanInteger(bytes, start, last, step.base);
  let end = field.stop;
  if (end > start && field.end === end) {
    step.short = end - start < 9 && step.base === 10 && !step.single;
    if (!(step.checksMarkers && step.markers!.has(bytes, start, end))) {
      if (isFloat) return Number.isNaN(field.value) ? -1 : end;
      const fits = field.value <= step.max && (field.sign > 0 || step.unsigned === 0);
      field.value = toNumber();
      return fits ? end : -1;
    }
  } else {
    const { classes } = plan;
    for (end = start; (classes[bytes[end]] & BOUNDARY) === 0;) {
      if (bytes[end] === step.separator || bytes[end] === step.quote) break;
      end++;
    }
    // In a line, a field that is absent gives back the white space before it.
    const isNull = end === start
      ? step.mayBeEmpty && (plan.cells || !padded)
      : step.markers?.has(bytes, start, end);
    if (!isNull) return -1;
  }
  field.value = NaN;
  return step.optional ? end : -1;
}

/** Copies a text to the end of those of `rows`, and gives where it ends in `bytes`, or −1. */
function readText(
  plan: BulkPlan,
  step: Step,
  bytes: Uint8Array,
  at: number,
  padded: boolean,
  last: number,
  rows: Rows,
  row: number,
): number {
  const quoted = bytes[at] === step.quote;
  const members = quoted ? plan.quotedMembers : step.members;
  const { text, textLength: first } = rows;
  let end = first, surplus = 0;
  for (at += +quoted;;) {
    let byte = bytes[at];
    for (; members[byte] !== 0; byte = bytes[++at]) text[end++] = byte;
    if (byte >= 0x80 && (quoted || step.takesAny)) {
      const code = readCodePoint(bytes, at, bytes.length);
      if (code < 0) return -1;
      const length = utf8Length(code);
      for (const stop = at + length; at < stop;) text[end++] = bytes[at++];
      surplus += length - (code > 0xffff ? 2 : 1);
    } else if (!quoted) break;
    else if (byte !== QUOTE) {
      if (!plan.cells || at >= last || (byte !== LF && byte !== CR)) return -1;
      rows.line += +(byte === LF || bytes[at + 1] !== LF);
      text[end++] = bytes[at++];
    } else if (bytes[++at] === QUOTE && plan.cells) text[end++] = bytes[at++];
    else break;
  }
  if (plan.cells && !quoted) {
    while (end > first && text[end - 1] === SPACE) end--;
    if (surplus > 0 && (trimStart(text, first, end) > first || trimEnd(text, first, end) < end)) {
      return -1;
    }
  }

  let isNull = step.checksMarkers && step.markers!.has(text, first, end);
  if (end === first && (plan.cells || !quoted)) {
    if (!quoted && (!step.mayBeEmpty || (padded && !plan.cells))) return -1;
    isNull = step.optional;
  }
  if (step.slot >= 0) {
    const place = 2 * (row * rows.textCount + step.place);
    rows.spans[place] = isNull ? -1 : first - rows.surplus;
    rows.spans[place + 1] = end - (rows.surplus += surplus);
    rows.textLength = end;
  }
  return at;
}
