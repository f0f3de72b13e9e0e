import { itemsOf } from './kinds.js';
import { after } from './sequels.js';
import type { Comparer, Comparison, Fields, Verdict } from './types.js';

/** Up to this many items, trying each is quicker than sorting them into groups. */
const FEW_ITEMS = 8;

/** Compares the values at some keys or, with no keys, at each index of `a`. A customizer is asked first. */
export function compareChildren(
  a: object,
  b: object,
  keys: PropertyKey[] | undefined,
  unordered: boolean,
  comparison: Comparison,
  compare: Comparer = comparison.compare,
  start = 0,
): Verdict {
  const { ask, partners, partial } = comparison;
  const isPairwise = compare === comparison.compare;
  const { length } = keys ?? (a as unknown[]);
  let verdict: Verdict = true;
  let index = start;
  for (; index < length; index++) {
    const key = keys ? keys[index] : index;
    // The engine compiles each read for the keys that it meets, so indexes have reads of their own.
    const x = keys ? (a as Fields)[key] : (a as unknown[])[index];
    const y = keys ? (b as Fields)[key] : (b as unknown[])[index];
    // A customizer sees the data before the pattern.
    const answer = ask && (partial ? ask(y, x, key, b, a, partners) : ask(x, y, key, a, b, partners));
    if (answer === undefined && isPairwise && x === y) continue;
    verdict = answer === undefined ? compare(x, y, unordered, comparison) : Boolean(answer);
    if (!verdict) break;
  }
  comparison.steps += index - start + (verdict ? 0 : 1);
  if (verdict !== undefined) return verdict;
  // A closure here would move all of these variables to the heap.
  const rest = compareChildren.bind(null, a, b, keys, unordered, comparison, compare, index + 1);
  return after(comparison, verdict, (agree) => agree && rest());
}

/** Removes the last candidate before `end` that agrees with a value, and tells whether there was one. */
function take(
  value: unknown,
  candidates: unknown[],
  comparison: Comparison,
  end = candidates.length,
): Verdict {
  while (end-- > 0) {
    comparison.steps++;
    const verdict = comparison.compare(value, candidates[end], true, comparison);
    if (verdict !== false) {
      return after(comparison, verdict, (agree) =>
        agree ? candidates.splice(end, 1).length > 0 : take(value, candidates, comparison, end),
      );
    }
  }
  return false;
}

/** Makes a comparer that gives each value the first of `items` that agrees with it and is not yet taken. */
function toTaker(items: unknown[], comparison: Comparison, areEntries: boolean, mayGroup: boolean): Comparer {
  let groups: Map<unknown, unknown[]> | undefined;
  let next: unknown;

  function groupOf(value: unknown): unknown[] {
    const key = comparison.groupOf(value, comparison, areEntries);
    return groups!.get(key) ?? groups!.set(key, []).get(key)!;
  }

  // Removing is cheap at the end.
  items.reverse();
  return (value) => {
    // Lists in the same order need no groups, so they are made only once the next item has been passed over.
    if (mayGroup && !groups && next === (next = items[items.length - 1])) {
      groups = new Map();
      for (const item of items) groupOf(item).push(item);
    }
    return take(value, groups ? groupOf(value) : items, comparison);
  };
}

/** Compares lists by position or, if `unordered`, in any pairing. */
export function compareLists(
  a: ArrayLike<unknown>,
  b: ArrayLike<unknown>,
  unordered: boolean,
  comparison: Comparison,
  areEntries = false,
): Verdict {
  if (comparison.partial ? a.length > b.length : a.length !== b.length) return false;
  const compare = unordered
    ? toTaker(Array.from(b), comparison, areEntries, a.length > FEW_ITEMS)
    : undefined;
  return compareChildren(a, b, undefined, unordered, comparison, compare);
}

/** Compares two Sets or two Maps as unordered lists. */
export function compareKeyed(a: object, b: object, _unordered: boolean, comparison: Comparison): Verdict {
  const isMap = (a as Fields)[Symbol.toStringTag] === 'Map';
  return compareLists(itemsOf(a, isMap), itemsOf(b, isMap), true, comparison, isMap);
}
