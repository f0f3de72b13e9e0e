import { mapList, removeAt } from '@dashlet/list';
import { toKeySet, type Comparator, type KeyReader } from './members.js';

type MaybeList = ArrayLike<unknown> | null | undefined;

/** Removes, in place, the items whose keys are among those of `unwanted`. */
export function pullKeys(list: MaybeList, unwanted: MaybeList, keyOf?: KeyReader): void {
  if (!list?.length || !unwanted?.length) return;
  const keys = keyOf ? mapList(list, keyOf) : list;
  const unwantedKeys = toKeySet(unwanted, keyOf);
  const indexes: number[] = [];
  for (let index = 0; index < keys.length; index++) {
    if (unwantedKeys.has(keys[index])) indexes.push(index);
  }
  removeAt(list, indexes);
}

/** Removes, in place, the items that the comparator pairs with something in `unwanted`. */
export function pullMatches(list: MaybeList, unwanted: MaybeList, matches: Comparator): void {
  if (!list?.length || !unwanted?.length) return;
  const { length } = list;
  // Each value is compared with the items that are left, so those are kept together at the front of this.
  const left: number[] = [];
  for (let index = 0; index < length; index++) left.push(index);
  let count = length;
  for (let position = 0; position < unwanted.length; position++) {
    const value = unwanted[position];
    let kept = 0;
    for (let at = 0; at < count; at++) {
      const index = left[at];
      if (!matches(list[index], value)) left[kept++] = index;
    }
    count = kept;
  }
  const indexes: number[] = [];
  for (let index = 0, at = 0; index < length; index++) {
    if (at < count && left[at] === index) at++;
    else indexes.push(index);
  }
  removeAt(list, indexes);
}
