import type { Bytes } from "../../internal/units.ts";
import type { ScanError } from "./scan_error.ts";

/** Text to read: a stream of bytes, or all of it at once. */
export type TextSource = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array> | Bytes;

/** Options of `readLines`, `scanLines` and `ScanStream`. */
export interface TextOptions {
  /** A WHATWG label such as `"windows-1252"`. A byte-order mark overrides it. Default: UTF-8. */
  encoding?: string;
  /** How many leading lines to pass over, blank ones and comments included. */
  skip?: number;
  /** Lines that begin with this, in their first column, are passed over. */
  comment?: string;
  /** The most bytes in one line, without its end. Default: 64 MiB. */
  limit?: number;
  /** Stops the reading, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Takes the error of each bad line, and reading goes on. */
  onError?: (error: ScanError) => void;
}

/** The records of a text. Stopping early, or failing, cancels the source. */
export interface Records<Item> extends AsyncIterable<Item> {
  /**
   * Visits each item with its line number, from 1. This is the fast way: it makes no promise for
   * each item, though it does wait for one that `visit` returns.
   */
  forEach(visit: (item: Item, line: number) => void): Promise<void>;
  /** All the items. */
  toArray(): Promise<Item[]>;
}
