import type { walk } from './walk.js';

/** Folds the values that `walker` visits into one result. Without `hasInitial`, it starts from the first of them. */
export function fold(
  walker: typeof walk,
  collection: unknown,
  combine: (result: unknown, value: unknown, key: unknown, collection: unknown) => unknown,
  hasInitial: boolean,
  initial: unknown,
): unknown {
  let started = hasInitial;
  let result = initial;
  walker(collection, (value, key, owner) => {
    result = started ? combine(result, value, key, owner) : value;
    started = true;
  });
  return result;
}
