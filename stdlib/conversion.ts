/** What the `strto*` functions give in place of a value, an end pointer and `errno`. */
export interface Conversion<Value> {
  /** The number. It is zero on `"EINVAL"`, and C's nearest value on `"ERANGE"`. */
  value: Value;
  /** The offset just after the number, or `start` if there is none. */
  end: number;
  /** `"EINVAL"` if there is no number, `"ERANGE"` if it overflows or underflows. */
  error: "EINVAL" | "ERANGE" | undefined;
}
