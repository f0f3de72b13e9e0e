// Ranks are compared with `<` and `>` whatever their type. The casts to `number` only let the compiler allow that.
import { sortItems } from '@dashlet/order';
import { toCallback } from './support/callbacks.js';
import { assertPresent, itemsOf, walk } from './support/walk.js';
import type { Collection, Fields, Item, Iteratee } from './types.js';

/** Whether to rank values by themselves. A number is a key only for objects; otherwise it is an index from `map`. */
function ranksItself(collection: unknown, iteratee: unknown): boolean {
  if (typeof iteratee !== 'number') return iteratee == null;
  assertPresent(collection);
  return typeof (collection as Fields)[0] !== 'object';
}

/** `worst` is the result where there is no value, and also tells which end is sought. */
function findBest(collection: unknown, iteratee: unknown, context: unknown, worst: number): unknown {
  const beats = (rank: unknown, other: unknown): boolean =>
    worst < 0 ? (rank as number) > (other as number) : (rank as number) < (other as number);
  let best: unknown = worst;
  if (ranksItself(collection, iteratee)) {
    const items = itemsOf(collection);
    for (let index = 0; index < items.length; index++) {
      if (items[index] != null && beats(items[index], best)) best = items[index];
    }
    return best;
  }
  const rankOf = toCallback(iteratee, context);
  let bestRank: unknown = worst;
  walk(collection, (value, key) => {
    const rank = rankOf(value, key, collection);
    if (!beats(rank, bestRank) && (rank !== worst || best !== worst)) return;
    best = value;
    bestRank = rank;
  });
  return best;
}

/** The first value of the highest rank, or `-Infinity` if none can be ranked. */
export function max<C extends Collection>(
  collection: C,
  iteratee?: Iteratee<C>,
  context?: unknown,
): Item<C> | number {
  return findBest(collection, iteratee, context, -Infinity) as Item<C> | number;
}

/** The first value of the lowest rank, or `Infinity` if none can be ranked. */
export function min<C extends Collection>(
  collection: C,
  iteratee?: Iteratee<C>,
  context?: unknown,
): Item<C> | number {
  return findBest(collection, iteratee, context, Infinity) as Item<C> | number;
}

/** Whether the ranks have one right order, on which every sorting algorithm agrees. */
function areUniform(ranks: unknown[]): boolean {
  return (
    ranks.every((rank) => typeof rank === 'number' && rank === rank) ||
    ranks.every((rank) => typeof rank === 'string')
  );
}

function compareRanks(left: unknown, right: unknown): number {
  if (left === right) return 0;
  if ((left as number) > (right as number) || left === undefined) return 1;
  return (left as number) < (right as number) || right === undefined ? -1 : 0;
}

/** The values in ascending order of rank. Ties keep their order, and `undefined` ranks last. */
export function sortBy<C extends Collection>(
  collection: C,
  iteratee?: Iteratee<C>,
  context?: unknown,
): Item<C>[] {
  const rankOf = toCallback(iteratee, context);
  const values: unknown[] = [];
  const ranks: unknown[] = [];
  walk(collection, (value, key) => {
    values.push(value);
    ranks.push(rankOf(value, key, collection));
  });
  const positions = ranks.map((_, position) => position);
  const order = areUniform(ranks)
    ? (sortItems(positions, [(position: number) => ranks[position]], []) as number[])
    : positions.sort((left, right) => compareRanks(ranks[left], ranks[right]) || left - right);
  return order.map((position) => values[position] as Item<C>);
}
