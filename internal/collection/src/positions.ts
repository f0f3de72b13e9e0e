import { isArrayLike } from '@dashlet/tag';
import { isIterated, isMap } from './iterables.js';
import { recordKeysOf } from './keys.js';
import { valuesOf } from './values.js';

/** A collection's entries, numbered from 0. */
export interface Positions {
  length: number;
  keyAt(position: number): unknown;
  valueAt(position: number): unknown;
}

/**
 * Numbers a collection's entries, for a walk that does not start at the first. An iterator is read to its end;
 * a property is read only when it is asked for.
 */
export function positionsOf(collection: unknown): Positions {
  if (isArrayLike(collection) || isIterated(collection)) {
    const values = valuesOf(collection);
    const keys = values !== collection && isMap(collection) ? Array.from(collection.keys()) : undefined;
    return {
      length: values.length,
      keyAt: (position) => (keys ? keys[position] : position),
      valueAt: (position) => values[position],
    };
  }
  const keys = recordKeysOf(collection);
  return {
    length: keys.length,
    keyAt: (position) => keys[position],
    valueAt: (position) => (collection as Record<string, unknown>)[keys[position]],
  };
}
