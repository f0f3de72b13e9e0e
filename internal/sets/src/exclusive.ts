import { itemsOfLists } from './arguments.js';
import { withPlainZero, type KeyReader } from './members.js';
import { unique } from './unique.js';

const SHARED = -1;

/** The first item for each key that exactly one of the lists has. Reads each key once. */
export function exclusive(lists: readonly ArrayLike<unknown>[], keyOf?: KeyReader): unknown[] {
  if (lists.length === 1 && !keyOf) return unique(lists[0]);
  const slotOfKey = new Map<unknown, number>();
  const items: unknown[] = [];
  const owners: number[] = [];
  lists.forEach((list, owner) => {
    for (let index = 0, { length } = list; index < length; index++) {
      const item = list[index];
      const key = keyOf ? keyOf(item) : item;
      const slot = slotOfKey.get(key);
      if (slot === undefined) {
        slotOfKey.set(key, items.length);
        items.push(withPlainZero(item));
        owners.push(owner);
      } else if (owners[slot] !== owner) {
        owners[slot] = SHARED;
      }
    }
  });
  return items.filter((_, slot) => owners[slot] !== SHARED);
}

/** What is left of each list once every other has been subtracted from it, in one list. Repeats stay. */
export function exclusiveByPairs(
  lists: readonly ArrayLike<unknown>[],
  subtractOne: (list: ArrayLike<unknown>, other: ArrayLike<unknown>) => unknown[],
): ArrayLike<unknown> {
  const remainders = lists.map((list, own) =>
    lists.reduce((rest, other, index) => (index === own ? rest : subtractOne(rest, other)), list),
  );
  return itemsOfLists(remainders);
}
