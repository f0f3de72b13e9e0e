import { hasLabel, isObjectLike } from '@dashlet/tag';
import { listOf } from './listOf.js';

type MapOrSet = Map<unknown, unknown> | Set<unknown>;

function isIterable(value: unknown): value is Iterable<unknown> {
  return isObjectLike(value) && typeof (value as Iterable<unknown>)[Symbol.iterator] === 'function';
}

/** `hasLabel`. Looking for a label that was only assigned takes longer than walking a small Map, which is spared that. */
function isLabelled(value: unknown, Kind: Function, label: string): boolean {
  return (value as object | undefined)?.constructor === Kind
    ? (value as MapOrSet)[Symbol.toStringTag] === label
    : hasLabel(value, label);
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return isLabelled(value, Map, 'Map');
}

/**
 * Whether a value works as a Map or a Set: one from any realm, a subclass, or a stand-in such as Vue's and MobX's. One
 * that only has the label does not, nor does a proxy on which the methods throw.
 */
export function isMapOrSet(value: unknown): value is MapOrSet {
  if (!isIterable(value) || !(isMap(value) || isLabelled(value, Set, 'Set'))) return false;
  try {
    (value as MapOrSet).values();
    return true;
  } catch {
    return false;
  }
}

/** Whether a value has a `next` and is its own iterator. A linked list or a cursor with both members is not. */
export function isIterator(value: unknown): value is IterableIterator<unknown> {
  if (!isIterable(value) || typeof (value as IterableIterator<unknown>).next !== 'function') return false;
  try {
    return (value[Symbol.iterator]() as unknown) === value;
  } catch {
    return false;
  }
}

/**
 * Whether a value is a Map, a Set or an iterator. Other iterables are walked by their keys, like any object:
 * a class that adds `Symbol.iterator` keeps the behaviour it has under lodash.
 */
export function isIterableCollection(value: unknown): value is Iterable<unknown> {
  return isIterable(value) && !Array.isArray(value) && (isMapOrSet(value) || isIterator(value));
}

/** Whether a Map or Set holds its data in properties, and none in entries. */
function hasOnlyProperties(collection: object): boolean {
  // A stand-in of this realm that does not inherit from the class, as in MobX, has its workings in its properties.
  const inherits = collection instanceof Map || collection instanceof Set || !(collection instanceof Object);
  return (
    inherits &&
    Object.keys(collection).length > 0 &&
    isMapOrSet(collection) &&
    collection[Symbol.iterator]().next().done === true
  );
}

/** Whether a value's contents are found by iterating: `isIterableCollection`, but for an empty one with keys of its own. */
export function isIterated(value: unknown): value is Iterable<unknown> {
  return isIterableCollection(value) && !hasOnlyProperties(value);
}

/** The values of a Map, a Set or an iterator, to be read one at a time. */
export function iterateValues(collection: Iterable<unknown>): Iterable<unknown> {
  return isMap(collection) ? collection.values() : collection;
}

/** The entries of a Map or Set, as arrays of this realm. `forEach`, if it has one, takes half the time of an iterator. */
export function entriesOf(collection: MapOrSet): [unknown, unknown][] {
  if (typeof collection.forEach !== 'function')
    return Array.from(collection.entries(), ([key, value]) => listOf(key, value));
  const entries: [unknown, unknown][] = [];
  collection.forEach((value, key) => entries.push(listOf(key, value)));
  return entries;
}
