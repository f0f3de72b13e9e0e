import { keysOf } from '@dashlet/collection';
import {
  assignSourcesWith,
  type AssignCustomizer,
  type NoFunction,
  type Open,
  type Trusted,
  type Source,
} from '@dashlet/merge';

/**
 * Copies the own enumerable string keys of each source to an object, asking a function for each value.
 *
 * @param object The target, which is changed in place.
 * @param sources The objects to copy from, in order.
 * @param [customizer] A function that comes last and gets `(current, incoming, key, target, source)`. Where it returns
 *   `undefined`, the incoming value is used. By default, that is so for every key.
 * @returns The same object.
 * @see assign, assignInWith, mergeWith
 * @keywords shallow merge with function, resolve conflicts, combine values by key
 * @example
 * const add = (current = 0, incoming) => current + incoming;
 * assignWith({ pears: 2 }, { pears: 3, figs: 1 }, add); // => { pears: 5, figs: 1 }
 */
export function assignWith<T, A>(
  object: T,
  source: Source<A>,
  customizer?: AssignCustomizer,
): NonNullable<T> & A;
export function assignWith<T, A, B>(
  object: T,
  first: Source<A>,
  second: Source<B>,
  customizer: AssignCustomizer,
): NonNullable<T> & A & B;
export function assignWith<T, A, B, C>(
  object: T,
  first: Source<A>,
  second: Source<B>,
  third: Source<C>,
  customizer: AssignCustomizer,
): NonNullable<T> & A & B & C;
export function assignWith<T, S, Expected = Open>(
  object: T,
  ...args: [...sources: Source<S>[], customizer: AssignCustomizer]
): NonNullable<T> & S & Trusted<Expected>;
export function assignWith<T, Expected = Open>(
  object: T,
  ...sources: Source<NoFunction>[]
): NonNullable<T> & Trusted<Expected>;
export function assignWith(object: unknown, ...args: unknown[]): unknown {
  return assignSourcesWith(object, args, keysOf);
}
