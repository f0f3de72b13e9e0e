import type { Numeric } from '@dashlet/arithmetic';
import { toNumeric } from '@dashlet/coerce';
import { isCallbackCall, walk, type ItemOf, type KeyOf } from '@dashlet/collection';
import { toIteratee, type Callback } from '@dashlet/iteratee';

/** A function that gives the number for each value of a collection. */
export type TermReader<C, Result, This> = (
  this: This,
  value: ItemOf<C>,
  key: KeyOf<C>,
  collection: NonNullable<C>,
) => Result;

/** Resolves the last two arguments of `sum`. `thisArg` is a function's `this`, or the value to look for at a path. */
export function toTermReader(collection: unknown, iteratee: unknown, thisArg: unknown): Callback | undefined {
  if (iteratee == null || isCallbackCall(collection, iteratee, thisArg)) return undefined;
  if (thisArg === undefined || typeof iteratee === 'object') return toIteratee(iteratee);
  return typeof iteratee === 'function' ? iteratee.bind(thisArg) : toIteratee([iteratee, thisArg]);
}

function readTerms(collection: unknown, read: Callback | undefined, visit: (term: Numeric) => void): void {
  walk(collection, (item, key, owner) => {
    const value = read ? read(item, key, owner) : item;
    // An object with no prototype has no way to become a number.
    if (typeof value !== 'number' && !(value as Partial<object> | null | undefined)?.valueOf) return;
    const term = typeof value === 'number' ? value : toNumeric(value);
    if (!Number.isNaN(term)) visit(term);
  });
}

/**
 * Visits what an iteratee gives for each value, as a number or a bigint. `null`, `undefined` and what converts to
 * NaN are skipped.
 */
export function walkTerms(
  collection: unknown,
  iteratee: unknown,
  thisArg: unknown,
  visit: (term: Numeric) => void,
): void {
  readTerms(collection, toTermReader(collection, iteratee, thisArg), visit);
}

/** The terms that `walkTerms` would visit, in a new array, with bigints as the nearest numbers. */
export function numbersOf(collection: unknown, read?: Callback): number[] {
  const numbers: number[] = [];
  readTerms(collection, read, (term) => numbers.push(Number(term)));
  return numbers;
}
