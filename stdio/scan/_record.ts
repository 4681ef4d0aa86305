// From a list of values to the object that a named format gives.

/** A function that gives its values these names, or leaves them a list if there are none. */
export function recordMaker(
  names: readonly string[] | undefined,
  hasGaps: boolean,
): (values: unknown[]) => unknown {
  // Spreading makes the values that `n$` leaves out `undefined`, and not holes.
  if (names === undefined) return hasGaps ? (values) => [...values] : (values) => values;
  // Assigning "__proto__" would set the prototype, and V8 turns an object that is given many
  // keys one by one into a slow dictionary. A copy of a model has neither trouble.
  const needsModel = names.length > 4 || names.some((name) => name in Object.prototype);
  const model = needsModel ? Object.fromEntries(names.map((name) => [name, null])) : undefined;
  return (values) => fill(model === undefined ? {} : { ...model }, names, values);
}

/** The first stores are written out: V8 makes a store fast only while it sees a single key. */
function fill(record: Record<string, unknown>, names: readonly string[], values: unknown[]) {
  const { length } = names;
  record[names[0]] = values[0];
  if (length > 1) record[names[1]] = values[1];
  if (length > 2) record[names[2]] = values[2];
  if (length > 3) record[names[3]] = values[3];
  if (length > 4) record[names[4]] = values[4];
  if (length > 5) record[names[5]] = values[5];
  if (length > 6) record[names[6]] = values[6];
  if (length > 7) record[names[7]] = values[7];
  for (let slot = 8; slot < length; slot++) record[names[slot]] = values[slot];
  return record;
}

/** The record of a scan that stopped short, which has only the values that were assigned. */
export function partialRecord(names: readonly string[] | undefined, values: unknown[]): unknown {
  const assigned = [...values];
  while (assigned.length > 0 && assigned[assigned.length - 1] === undefined) assigned.pop();
  if (names === undefined) return assigned;
  return Object.fromEntries(assigned.map((value, slot) => [names[slot], value]));
}
