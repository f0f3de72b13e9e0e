import { isBranch, ownSymbolsOf, type Branch } from '@dashlet/branch';
import { createTrie, placeNode } from '@dashlet/cache';
import { areEqual } from '@dashlet/equal';
import { hasOwn } from '@dashlet/path';

/** One difference. What was added has no `before`, and what was removed no `after`. */
export interface Difference {
  type: 'add' | 'remove' | 'change';
  path: PropertyKey[];
  before: unknown;
  after: unknown;
}

/** Two branches of one kind that are being compared, or have been. */
interface Pair {
  before: Branch;
  after: Branch;
  /** The keys of either. Arrays have none. */
  keys: PropertyKey[] | undefined;
  size: number;
  done: number;
  /** How many differences had been listed when the comparison began. */
  listedBefore: number;
  state: 'open' | 'equal' | 'different';
}

/** Data that shares branches can have exponentially many paths. This many entries are compared a second time, at most. */
const MOST_REPEATED = 100_000;

function keysOfEither(before: Branch, after: Branch): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(before);
  Object.keys(after).forEach((key, index) => {
    if (key !== keys[index] && !isListed(before, key)) keys.push(key);
  });
  for (const key of ownSymbolsOf(before)) keys.push(key);
  for (const key of ownSymbolsOf(after)) if (!isListed(before, key)) keys.push(key);
  return keys;
}

function isListed(object: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}

function has(branch: Branch, key: PropertyKey): boolean {
  return typeof key === 'number' ? key < (branch.length as number) : hasOwn(branch, key);
}

function listDifferences(first: unknown, second: unknown): Difference[] {
  const differences: Difference[] = [];
  const pairs = createTrie<Pair>();
  const stack: Pair[] = [];
  let repeated = 0;

  function list(type: Difference['type'], before: unknown, after: unknown): void {
    const path = stack.map(({ keys, done }) => (keys ? keys[done - 1] : done - 1));
    differences.push({ type, path, before, after });
  }

  function compare(before: unknown, after: unknown): void {
    if (before === after) return;
    if (!isBranch(before) || !isBranch(after) || Array.isArray(before) !== Array.isArray(after)) {
      if (!areEqual(before, after)) list('change', before, after);
      return;
    }
    const node = placeNode(pairs, [before, after]);
    if (node.value) {
      if (node.value.state !== 'different') return;
      repeated += node.value.size;
      if (repeated > MOST_REPEATED) return list('change', before, after);
    }
    const keys = Array.isArray(before) ? undefined : keysOfEither(before, after);
    const size = keys ? keys.length : Math.max(before.length as number, after.length as number);
    stack.push(
      (node.value = { before, after, keys, size, done: 0, listedBefore: differences.length, state: 'open' }),
    );
  }

  compare(first, second);
  while (stack.length > 0) {
    const pair = stack[stack.length - 1];
    const { before, after, keys } = pair;
    if (pair.done === pair.size) {
      pair.state = differences.length > pair.listedBefore ? 'different' : 'equal';
      stack.pop();
      continue;
    }
    const key = keys ? keys[pair.done++] : pair.done++;
    if (!has(before, key)) list('add', undefined, after[key]);
    else if (!has(after, key)) list('remove', before[key], undefined);
    else compare(before[key], after[key]);
  }
  return differences;
}

/**
 * Lists what was added, removed and changed between two values, at any depth.
 *
 * It enters plain objects by key and arrays by index, so an item that is inserted changes all those after it. Any other
 * values are compared whole, by `isEqual`. Where the same branch stands in several places, its differences
 * are listed at each. After 100,000 such repeated comparisons, each further place gets one change for the whole branch.
 *
 * @param before The data as it was. What only it has is listed as removed.
 * @param after The data as it has become. What only it has is listed as added.
 * @returns A list of `{ type, path, before, after }`, depth first, that is empty exactly when `isEqual` is true. `type`
 * is `'add'`, `'remove'` or `'change'`, and `path` is a list of keys for `get` and `setPath`.
 * @see isEqual, setPath, difference
 * @keywords compare two objects, what changed, deep diff, audit log, changed fields
 * @example
 * diff({ a: [1] }, { a: [2] }); // => [{ type: 'change', path: ['a', 0], before: 1, after: 2 }]
 * diff({ old: 1 }, { fresh: 1 }).map(({ type, path }) => [type, path]); // => [['remove', ['old']], ['add', ['fresh']]]
 */
export function diff(before: unknown, after: unknown): Difference[] {
  if (areEqual(before, after)) return [];
  const differences = listDifferences(before, after);
  // Values can differ with no entry to show for it, as two cycles of different lengths do.
  return differences.length > 0 ? differences : [{ type: 'change', path: [], before, after }];
}
