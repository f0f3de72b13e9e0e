/** How to get a value from an item: a function, one of the item's keys, or nothing for the item itself. */
export type Measure<T = unknown> = ((item: T) => unknown) | string | undefined;

/** The value of an item. A key is read in place, which spares a call for each item. */
export function readBy<T>(item: T, by: Measure<T>): unknown {
  if (typeof by === 'function') return by(item);
  return by === undefined ? item : (item as Record<string, unknown> | null | undefined)?.[by];
}
