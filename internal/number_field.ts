/**
 * What a number scanner found. `strto*` take the longest number, which ends at `end`. `scanf` takes
 * the longest run that could begin one, which ends at `stop`, and fails if the two differ.
 */
export class NumberField {
  /** Where the number ends, or where the scan began if there is none. */
  end = 0;
  stop = 0;
  /**
   * If the input ran out at `stop`: further digits below this radix would leave the scan just as
   * undecided. It is {@link FINISHED} if nothing could lengthen the field.
   */
  radix = 0;
  /** A float's value, or an integer's magnitude (exact only while it is a safe integer). */
  value = NaN;
  /** Floats only: the first significant digits, and then some more. Each is an exact integer. */
  head = NaN;
  tail = NaN;
  /** Integers only: 1, or −1 after a minus sign. */
  sign = 1;
  /** Integers only: where the digits begin. */
  digits = 0;
  /** Floats only: whether it overflowed, or lost digits in an underflow. */
  outOfRange = false;
}

/** The `radix` of a field that is complete whatever follows, such as `infinity`. */
export const FINISHED = -1;
/** The `radix` inside `nan(…)`, where digits, letters and `_` may follow. */
export const WORD_CHARACTERS = 37;

/** The one record that all scans fill in. It is read at once, so no number costs an allocation. */
export const field: NumberField = /* @__PURE__ */ new NumberField();
