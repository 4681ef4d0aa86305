import { detach } from "../../internal/detach.ts";
import { decode } from "../../internal/utf8.ts";
import { CHUNK_SIZE } from "../_byte_queue.ts";
import { newValues } from "../scan/_record.ts";
import { OVERREAD, readRows, Rows } from "./_bulk_loop.ts";
import type { BulkPlan } from "./_bulk_plan.ts";
import type { ColumnStore } from "./_column_store.ts";
import type { LineReader } from "./_line_reader.ts";

/** A batch has about this many values, so that it is still in the cache when it is used. */
const BATCH_VALUES = 4096;

/** A block with fewer bytes left is not worth the setting up, and a larger one is a single line. */
const SMALLEST_BLOCK = 256, LARGEST_BLOCK = 4 * CHUNK_SIZE;

/** After this many misses in a row, the loop is tried on only one line in so many. */
const LONGEST_REST = 63;

/** Runs the bulk loop ahead of a parser, and hands out what it read as lists of values or as columns. */
export class Batch {
  private readonly lines: LineReader;
  private readonly compile: () => BulkPlan | undefined;
  private bulk: { plan: BulkPlan; rows: Rows; types: string[]; places: Int32Array } | undefined;
  private text = "";
  private count = 0;
  private taken = 0;
  /** How many more lines go straight to the parser, and how many will after the next miss. */
  private resting = 0;
  private nextRest = 0;

  /** `compile` is called when there is first enough to read. */
  constructor(lines: LineReader, compile: () => BulkPlan | undefined) {
    this.lines = lines;
    this.compile = compile;
  }

  /** The values of the next line, unless that is one for the parser. */
  next(): unknown[] | undefined {
    if (this.taken === this.count && !this.read()) return undefined;
    const { rows, types, places } = this.bulk!, row = this.taken++;
    if (!this.lines.pass(1, rows.ends[row])) return void (this.taken = this.count);
    const values = newValues(types.length);
    for (let slot = 0; slot < types.length; slot++) {
      values[slot] = this.valueAt(rows, row, types[slot], places[slot]);
    }
    return values;
  }

  /** Adds lines to `store` until the next is one for the parser. */
  collect(store: ColumnStore): void {
    while (this.read()) {
      const { rows, types, places } = this.bulk!, { count } = this;
      this.taken = count;
      if (!this.lines.pass(count, rows.ends[count - 1])) return;
      types.forEach((type, slot) => {
        if (type === "number") return;
        const list = store.listOf(slot), first = store.rows, place = places[slot];
        for (let row = 0; row < count; row++) {
          list[first + row] = this.valueAt(rows, row, type, place);
        }
      });
      store.addRows(count, rows.numbers, rows.numberCount);
    }
  }

  private valueAt(rows: Rows, row: number, type: string, place: number): unknown {
    if (type === "string") {
      const index = 2 * (row * rows.textCount + place), start = rows.spans[index];
      return start < 0 ? null : detach(this.text.slice(start, rows.spans[index + 1]));
    }
    if (type === "gap") return undefined;
    const value = rows.numbers[row * rows.numberCount + place];
    return Number.isNaN(value) ? null : type === "number" ? value : BigInt(value);
  }

  private read(): boolean {
    const { lines } = this, { source } = lines, { length } = source.bytes;
    if (this.resting > 0) return this.resting-- < 0;
    if (length - lines.next < SMALLEST_BLOCK || length > LARGEST_BLOCK) return false;
    const last = lines.lastPlainEnd(length - OVERREAD);
    if (last < 0 || (this.bulk ??= this.prepare()) === undefined) return false;
    const { plan, rows } = this.bulk;
    if (rows.text.length < length) rows.text = new Uint8Array(Math.min(2 * length, LARGEST_BLOCK));
    this.count = readRows(plan, source, lines.next, last, rows);
    this.taken = 0;
    if (this.count === 0) {
      this.resting = this.nextRest;
      this.nextRest = Math.min(2 * this.nextRest + 1, LONGEST_REST);
      return false;
    }
    this.nextRest = 0;
    if (rows.textCount > 0) this.text = decode(rows.text, 0, rows.textLength);
    return true;
  }

  /** Gives each value its place in a row. The numbers of a `ColumnStore` come first, in its order. */
  private prepare(): Batch["bulk"] {
    const plan = this.compile();
    if (plan === undefined) return void (this.resting = 0x3fffffff);
    const types = plan.slots.map((slot) => slot?.type ?? "gap"),
      places = new Int32Array(types.length);
    const number = (type: string, first: number) =>
      types.reduce((place, own, slot) => own === type ? (places[slot] = place) + 1 : place, first);
    const numberCount = number("bigint", number("number", 0)), textCount = number("string", 0);
    for (const step of plan.steps) step.place = places[step.slot] ?? 0;
    const capacity = Math.ceil(BATCH_VALUES / (types.length + 1));
    return { plan, rows: new Rows(capacity, numberCount, textCount), types, places };
  }
}
