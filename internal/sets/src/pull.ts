import { mapList, removeAt } from '@dashlet/list';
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
    const unwantedKeys = toKeySet(unwanted, keyOf);
    for (let index = 0; index < length; index++) if (unwantedKeys.has(keys[index])) indexes.push(index);
  }
  removeAt(list, indexes);
}

/** Removes, in place, the items that the comparator pairs with something in `unwanted`. */
export function pullMatches(list: MaybeList, unwanted: MaybeList, matches: Comparator): void {
  if (!list?.length || !unwanted?.length) return;
  const { length } = list;
  const indexes: number[] = [];
  // For each index that is left, and for the start at `length`, the next one that is left.
  const next: number[] = [];
  for (let index = 1; index <= length; index++) next.push(index);
  next.push(0);
  for (let position = 0; position < unwanted.length; position++) {
    const value = unwanted[position];
    for (let before = length, index = next[length]; index < length; index = next[index]) {
      if (matches(list[index], value)) next[before] = next[index];
      else before = index;
    }
  }
  for (let index = 0, kept = next[length]; index < length; index++) {
    if (index === kept) kept = next[index];
    else indexes.push(index);
  }
  removeAt(list, indexes);
}
