const MOST_ENTRIES = 1024;
const MOST_CHARACTERS = 65536;

/**
 * Remembers what was built from a string. It starts afresh when it is full, by count or by the
 * total length of its keys, so any number of distinct keys takes bounded memory.
 */
export class Cache<Value> {
  private readonly entries = new Map<string, Value>();
  private characters = 0;
  private readonly build: (key: string) => Value;

  constructor(build: (key: string) => Value) {
    this.build = build;
  }

  get(key: string): Value {
    return this.entries.get(key) ?? this.add(key);
  }

  private add(key: string): Value {
    const value = this.build(key);
    if (key.length > MOST_CHARACTERS) return value;
    if (this.entries.size >= MOST_ENTRIES || this.characters + key.length > MOST_CHARACTERS) {
      this.entries.clear();
      this.characters = 0;
    }
    this.entries.set(key, value);
    this.characters += key.length;
    return value;
  }
}
