import { mapList, removeAt } from '@dashlet/list';
import { toMemberTest, type Comparator, type KeyReader } from './members.js';

type MaybeList = ArrayLike<unknown> | null | undefined;

/** Removes, in place, the items whose keys are among those of `unwanted`. */
export function pullKeys(list: MaybeList, unwanted: MaybeList, keyOf?: KeyReader): void {
  if (!list?.length || !unwanted?.length) return;
  const keys = keyOf ? mapList(list, keyOf) : list;
  const isUnwanted = toMemberTest(unwanted, keyOf);
  const indexes: number[] = [];
  for (let index = 0; index < keys.length; index++) {
    if (isUnwanted(keys[index])) indexes.push(index);
  }
  removeAt(list, indexes);
}

/** Removes, in place, the items that the comparator pairs with something in `unwanted`. */
export function pullMatches(list: MaybeList, unwanted: MaybeList, matches: Comparator): void {
  if (!list?.length || !unwanted?.length) return;
  const { length } = list;
  const isGone = new Uint8Array(length);
  for (let position = 0; position < unwanted.length; position++) {
    const value = unwanted[position];
    for (let index = 0; index < length; index++) {
      if (!isGone[index] && matches(list[index], value)) isGone[index] = 1;
    }
  }
  const indexes: number[] = [];
  for (let index = 0; index < length; index++) {
    if (isGone[index]) indexes.push(index);
  }
  removeAt(list, indexes);
}
