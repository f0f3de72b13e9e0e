/** Turns groups of names, each with the value that they share, into a table by name. */
export function byName<Value>(groups: [value: Value, names: string][]): Map<string, Value> {
  const table = new Map<string, Value>();
  for (const [value, names] of groups) for (const name of names.trim().split(/\s+/)) table.set(name, value);
  return table;
}
