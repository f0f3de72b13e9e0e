import { emptyLike } from '@dashlet/clone';
import { allKeysOf } from '@dashlet/collection';
import { isArguments, isArrayLike, isObjectLike, isPlainObject, isTypedArray } from '@dashlet/tag';
import { copyKeys } from './assign.js';

function isList(value: unknown): value is ArrayLike<unknown> {
  return isObjectLike(value) && isArrayLike(value);
}

function listReceiver(current: unknown): unknown[] {
  if (Array.isArray(current)) return current;
  return isList(current) ? Array.from({ length: current.length }, (_, index) => current[index]) : [];
}

function objectReceiver(current: unknown, incoming: object): object {
  if (!isObjectLike(current)) return incoming.constructor === Object ? {} : emptyLike(incoming);
  return isArguments(current) ? copyKeys({}, current, allKeysOf(current)) : current;
}

/**
 * The object that the properties of `incoming` are merged into: `current` where that fits, and otherwise a new one.
 * `undefined` if `incoming` is a value to take whole.
 */
export function receiverFor(current: unknown, incoming: object): object | undefined {
  if (Array.isArray(incoming)) return listReceiver(current);
  if (isPlainObject(incoming) || isArguments(incoming)) return objectReceiver(current, incoming);
  return isTypedArray(incoming) && isList(current) ? listReceiver(current) : undefined;
}
