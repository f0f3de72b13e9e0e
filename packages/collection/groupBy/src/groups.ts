import { toPropertyKey } from '@dashlet/collection';
import { readBy, type Callback } from '@dashlet/iteratee';
import { hasOwn, writeKey } from '@dashlet/path';

export type Groups = Record<PropertyKey, unknown[]>;

/** The size of `groupMany`'s table, and so the number of items that repays making it. */
export const SLOTS = 32;

/** Adds an item to the group under a key, and tells whether that group is new. */
export function addToGroup(groups: Groups, key: PropertyKey, item: unknown): boolean {
  const isNew = !hasOwn(groups, key);
  if (isNew) writeKey(groups, key, [item]);
  else groups[key].push(item);
  return isNew;
}

/** Groups a long list. Most have few groups, which a small table finds in half the time of a look-up by name. */
export function groupMany(items: ArrayLike<unknown>, by: Callback | string): Groups {
  const groups: Groups = {};
  const slotKeys = new Array<string>(SLOTS);
  const slotGroups = new Array<unknown[]>(SLOTS);
  let count = 0;
  for (let index = 0, { length } = items; index < length; index++) {
    const item = items[index];
    const key = toPropertyKey(readBy(item, by));
    if (typeof key !== 'string' || count > SLOTS / 2) {
      addToGroup(groups, key, item);
      continue;
    }
    const slot = (key.length * 5 + key.charCodeAt(0)) & (SLOTS - 1);
    if (slotKeys[slot] === key) {
      slotGroups[slot].push(item);
    } else if (addToGroup(groups, key, item) && hasOwn(groups, key)) {
      // Asked again, since a frozen `Object.prototype` refuses the names of its members.
      count++;
      slotKeys[slot] = key;
      slotGroups[slot] = groups[key];
    }
  }
  return groups;
}
