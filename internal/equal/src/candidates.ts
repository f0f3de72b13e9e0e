import { createFingerprinter } from './fingerprint.js';

/** Up to this many items, trying each is quicker than sorting them into groups. */
export const FEW_ITEMS = 8;

/**
 * Makes a function that lists the items that could equal a value, last item first. The caller removes an item
 * from that list when it is matched, which is cheap at the end.
 */
export function toCandidateFinder(
  items: ArrayLike<unknown>,
  searches: number,
  depth: number,
): (value: unknown) => unknown[] {
  const reversed: unknown[] = [];
  for (let index = items.length - 1; index >= 0; index--) reversed.push(items[index]);
  if (searches <= FEW_ITEMS) return () => reversed;
  const fingerprint = createFingerprinter();
  const groups = new Map<number, unknown[]>();
  function groupOf(value: unknown): unknown[] {
    const print = fingerprint(value, depth);
    if (!groups.has(print)) groups.set(print, []);
    return groups.get(print)!;
  }
  for (const item of reversed) groupOf(item).push(item);
  return groupOf;
}
