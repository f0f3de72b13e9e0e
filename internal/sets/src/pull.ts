import { mapList, removeAt } from '@dashlet/list';
import { matchedIndexes } from './matched.js';
import { isOneKey, toKeySet, type Comparator, type KeyReader } from './members.js';

type MaybeList = ArrayLike<unknown> | null | undefined;

/** Removes, in place, the items whose keys are among those of `unwanted`. */
export function pullKeys(list: MaybeList, unwanted: MaybeList, keyOf?: KeyReader): void {
  if (!list?.length || !unwanted?.length) return;
  const indexes: number[] = [];
  const { length } = list;
  if (!keyOf && isOneKey(unwanted)) {
    const only = unwanted[0];
    for (let index = 0; index < length; index++) if (list[index] === only) indexes.push(index);
  } else {
    const keys = keyOf ? mapList(list, keyOf) : list;
    const unwantedKeys = toKeySet(unwanted, keyOf, length);
    for (let index = 0; index < length; index++) if (unwantedKeys.has(keys[index])) indexes.push(index);
  }
  removeAt(list, indexes);
}

/** Removes, in place, the items that the comparator pairs with something in `unwanted`. */
export function pullMatches(list: MaybeList, unwanted: MaybeList, matches: Comparator): void {
  if (list?.length && unwanted?.length) removeAt(list, matchedIndexes(list, unwanted, matches));
}
