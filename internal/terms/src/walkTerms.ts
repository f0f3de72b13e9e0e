import { toNumeric, type Numeric } from '@dashlet/arithmetic';
import { isCallbackCall, walk, type ItemOf, type KeyOf } from '@dashlet/collection';
import { identity, toIteratee, type Callback } from '@dashlet/iteratee';

/** A function that gives the number for each value of a collection. */
export type TermReader<C, Result, This> = (
  this: This,
  value: ItemOf<C>,
  key: KeyOf<C>,
  collection: NonNullable<C>,
) => Result;

function toTermReader(collection: unknown, iteratee: unknown, thisArg: unknown): Callback {
  if (iteratee == null || isCallbackCall(collection, iteratee, thisArg)) return identity;
  if (thisArg === undefined || typeof iteratee === 'object') return toIteratee(iteratee);
  return typeof iteratee === 'function' ? iteratee.bind(thisArg) : toIteratee([iteratee, thisArg]);
}

/**
 * Visits what an iteratee gives for each value, as a number or a bigint. `null`, `undefined` and what converts to
 * NaN are skipped. `thisArg` is a function's `this`, or the value to look for at a path.
 */
export function walkTerms(
  collection: unknown,
  iteratee: unknown,
  thisArg: unknown,
  visit: (term: Numeric) => void,
): void {
  const read = toTermReader(collection, iteratee, thisArg);
  walk(collection, (item, key, owner) => {
    const value = read(item, key, owner);
    // An object with no prototype has no way to become a number.
    if (!(value as Partial<object> | null | undefined)?.valueOf) return;
    const term = typeof value === 'number' ? value : toNumeric(value);
    if (!Number.isNaN(term)) visit(term);
  });
}
