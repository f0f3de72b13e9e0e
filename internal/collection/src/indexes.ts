import { isArrayLike, isObject, isSame } from '@dashlet/tag';

/** Whether a number, or its text, is a position in a list of the given length. */
export function isIndex(value: unknown, length: number = Number.MAX_SAFE_INTEGER): boolean {
  if (typeof value === 'number') return Number.isInteger(value) && value >= 0 && value < length;
  return typeof value !== 'symbol' && /^(?:0|[1-9]\d*)$/.test(value as string) && Number(value) < length;
}

/**
 * Whether three arguments are the `(value, key, collection)` that `map` passes. Methods with optional
 * parameters check this so that `lists.map(method)` does not take the index for an option.
 */
export function isCallbackCall(value: unknown, key: unknown, collection: unknown): boolean {
  if (!isObject(collection)) return false;
  const isKey =
    typeof key === 'number'
      ? isArrayLike(collection) && isIndex(key, collection.length)
      : typeof key === 'string' && key in collection;
  return isKey && isSame((collection as Record<string, unknown>)[key as string], value);
}
