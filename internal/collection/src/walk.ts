import { isArrayLike, isLength } from '@dashlet/tag';
import { isIterated, isMap } from './iterables.js';
import { recordKeysOf } from './keys.js';
import { positionsOf } from './positions.js';

/** Receives each value. Returning `false`, and nothing else, ends the walk. */
type Visit<Key = unknown> = (value: unknown, key: Key, collection: unknown) => unknown;

/**
 * Visits the properties of an object under the given keys, reading each as it is reached. `for…in` would skip a key that
 * `visit` deletes, and V8 drops its fast form of that loop for good after one object that is held as a hash table.
 */
export function walkKeys(object: unknown, keys: readonly string[], visit: Visit<string>): void {
  const owner: Record<string, unknown> = Object(object);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (visit(owner[key], key, owner) === false) return;
  }
}

/**
 * Whether `walk` takes a value for an object, and visits its `recordKeysOf`. The busiest methods then run a loop of their
 * own, where V8 can inline the user's function: that is 1.5 times as fast as `walk`.
 */
export function isWalkedByKey(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  // Most objects have neither, and then nothing more is called that would use up V8's allowance for inlining.
  const { length, [Symbol.iterator]: iterate } = value as Partial<unknown[]>;
  return (length === undefined || !isLength(length)) && (iterate === undefined || !isIterated(value));
}

/**
 * Visits each value with its key: an index for lists, Sets and iterators, and the key for Maps and objects.
 * Values are read as they are reached, so an endless iterator is fine if `visit` ends the walk.
 */
export function walk(collection: unknown, visit: Visit): void {
  if (isArrayLike(collection)) {
    // Text is boxed for the callback, but read as it is, which is several times as fast.
    const list: ArrayLike<unknown> = Object(collection);
    for (let index = 0, { length } = collection; index < length; index++) {
      if (visit(collection[index], index, list) === false) return;
    }
  } else if (!isIterated(collection)) {
    walkKeys(collection, recordKeysOf(collection), visit);
  } else if (isMap(collection)) {
    for (const [key, value] of collection) {
      if (visit(value, key, collection) === false) return;
    }
  } else {
    let index = 0;
    for (const value of collection) {
      if (visit(value, index++, collection) === false) return;
    }
  }
}

/** `walk`, from the last value to the first. An iterator is read to its end first. */
export function walkRight(collection: unknown, visit: Visit): void {
  const { length, keyAt, valueAt } = positionsOf(collection);
  const owner: object = Object(collection);
  for (let position = length - 1; position >= 0; position--) {
    if (visit(valueAt(position), keyAt(position), owner) === false) return;
  }
}
