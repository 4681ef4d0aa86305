import { detach } from "./detach.ts";

const MOST_ENTRIES = 1024;
const MOST_CHARACTERS = 65536;

interface Entry<Value> {
  readonly key: string;
  readonly value: Value;
}

/**
 * Remembers what was built from a string. It starts afresh when it is full, by count or by the
 * total length of its keys, so any number of distinct keys takes bounded memory.
 */
export class Cache<Value> {
  private readonly entries = new Map<string, Entry<Value>>();
  private characters = 0;
  /** A loop asks for one key again and again, and this is quicker than the map. */
  private last: Entry<Value> | undefined;
  private readonly build: (key: string) => Value;

  constructor(build: (key: string) => Value) {
    this.build = build;
  }

  get(key: string): Value {
    const { last } = this;
    if (last !== undefined && last.key === key) return last.value;
    return (this.last = this.entries.get(key) ?? this.add(key)).value;
  }

  private add(asked: string): Entry<Value> {
    // As a property's name the copy is interned, so it compares with a literal by address.
    const key = typeof asked === "string" ? Object.keys({ [detach(asked)]: 0 })[0] : asked;
    const entry = { key, value: this.build(key) };
    if (this.entries.size >= MOST_ENTRIES || this.characters + key.length > MOST_CHARACTERS) {
      this.entries.clear();
      this.characters = 0;
    }
    this.entries.set(key, entry);
    this.characters += key.length;
    return entry;
  }
}
