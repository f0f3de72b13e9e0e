import { isOneKey, toKeySet, withPlainZero, type Comparator, type KeyReader } from './members.js';
import { cutTo, roomFor } from './room.js';

/** The items whose keys are not among those of `unwanted`. Repeats stay. */
export function subtract(
  list: ArrayLike<unknown>,
  unwanted: ArrayLike<unknown>,
  keyOf?: KeyReader,
): unknown[] {
  const { length } = list;
  if (length === 0) return [];
  const result = roomFor(length);
  let count = 0;
  const keys = !keyOf && isOneKey(unwanted) ? undefined : toKeySet(unwanted, keyOf, length);
  const only = keys ? undefined : unwanted[0];
  for (let index = 0; index < length; index++) {
    const item = list[index];
    if (keys ? !keys.has(keyOf ? keyOf(item) : item) : item !== only) result[count++] = withPlainZero(item);
  }
  return cutTo(result, count);
}

/** The items that the comparator pairs with nothing in `unwanted`. Repeats stay. */
export function subtractWith(
  list: ArrayLike<unknown>,
  unwanted: ArrayLike<unknown>,
  matches: Comparator,
): unknown[] {
  const result: unknown[] = [];
  for (let index = 0, { length } = list; index < length; index++) {
    const item = list[index];
    const count = unwanted.length;
    // Each family of methods calls comparators from a loop of its own. The engine inlines none in a shared one.
    let at = 0;
    while (at < count && !matches(item, unwanted[at])) at++;
    if (at >= count) result.push(item);
  }
  return result;
}
