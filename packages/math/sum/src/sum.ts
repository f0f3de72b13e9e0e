import { toNumeric, type NumericResult } from '@dashlet/arithmetic';
import { isCallbackCall, walk, type Collection, type ItemOf, type KeyOf } from '@dashlet/collection';
import { toIteratee, type Callback, type IterateeResult, type Shorthand } from '@dashlet/iteratee';

type Total<Value> = NumericResult<Value> extends number ? number : NumericResult<Value> | 0;

function toTerm(value: unknown): number | bigint {
  // An object with no prototype has no way to become a number.
  return value == null || !(value as Partial<object>).valueOf ? 0 : toNumeric(value);
}

function toCallback(iteratee: unknown, thisArg: unknown): Callback {
  if (thisArg === undefined) return toIteratee(iteratee);
  if (typeof iteratee === 'function') return iteratee.bind(thisArg);
  return toIteratee(typeof iteratee === 'object' ? iteratee : [iteratee, thisArg]);
}

/** The total of an array that holds only numbers, or `undefined` on meeting anything else. */
function sumNumbers(list: readonly unknown[]): number | undefined {
  let total = 0;
  for (let index = 0; index < list.length; index++) {
    const value = list[index];
    if (typeof value !== 'number') return undefined;
    total += value;
  }
  // One NaN spoils the total, so checking here spares a check for each item.
  return Number.isNaN(total) ? undefined : total;
}

function sumAny(collection: unknown, read?: Callback): number | bigint {
  let numbers = 0;
  let hasNumbers = false;
  let bigints: bigint | undefined;
  walk(collection, (item, key, source) => {
    const value = read ? read(item, key, source) : item;
    const term = typeof value === 'number' ? value : toTerm(value);
    if (typeof term === 'bigint') {
      bigints = (bigints ?? 0n) + term;
    } else {
      numbers += term || 0;
      hasNumbers = true;
    }
  });
  if (bigints === undefined) return numbers;
  return hasNumbers ? numbers + Number(bigints) : bigints;
}

/**
 * Adds up the values of an array, object, string, Map, Set or iterator, or what an iteratee gives for each. Values
 * are converted to numbers, and one that is not a number counts as 0. If all are bigints, so is the total.
 *
 * A function gets `(value, key, collection)`, with `thisArg` as its `this`. After a path, the third argument is a
 * value to look for there, and the matches are counted.
 *
 * This is the `sum` of lodash 3. For that of lodash 4, which joins strings and passes NaN on, call `sumBy(list)`.
 *
 * @example
 * sum([4, 6]); // => 10
 * sum({ rent: 900, food: '250', travel: null }); // => 1150
 * sum(new Set([{ seats: 2 }, { seats: 5 }]), 'seats'); // => 7
 * sum([2n ** 64n, 1n]); // => 18446744073709551617n
 * [[1, 2], [3, 4]].map(sum); // => [3, 7]
 */
export function sum(collection: ArrayLike<number | null | undefined> | null | undefined): number;
export function sum<C extends Collection, Result, This = undefined>(
  collection: C,
  iteratee: (this: This, value: ItemOf<C>, key: KeyOf<C>, collection: NonNullable<C>) => Result,
  thisArg?: This,
): Total<Result>;
export function sum<C extends Collection, const I extends Shorthand<ItemOf<C>>>(
  collection: C,
  iteratee: I,
): Total<IterateeResult<ItemOf<C>, I>>;
export function sum(collection: Collection, path: string | symbol, expected: unknown): number;
export function sum<C extends Collection>(collection: C): Total<ItemOf<C>>;
export function sum(collection: unknown, iteratee?: unknown, thisArg?: unknown): number | bigint {
  if (iteratee != null && !isCallbackCall(collection, iteratee, thisArg)) {
    return sumAny(collection, toCallback(iteratee, thisArg));
  }
  return (Array.isArray(collection) ? sumNumbers(collection) : undefined) ?? sumAny(collection);
}
