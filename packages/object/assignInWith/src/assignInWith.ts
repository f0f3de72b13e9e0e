import { allKeysOf } from '@dashlet/collection';
import {
  assignSourcesWith,
  type AssignCustomizer,
  type NoFunction,
  type Open,
  type Trusted,
  type Source,
} from '@dashlet/merge';

/**
 * Copies the enumerable string keys of each source, inherited ones too, to an object, asking a function for each value.
 *
 * @param object The target, which is changed in place.
 * @param sources The objects to copy from, in order, with what their prototypes hold.
 * @param [customizer] A function that comes last and gets `(current, incoming, key, target, source)`. Where it returns
 *   `undefined`, the incoming value is used. By default, that is so for every key.
 * @returns The same object.
 * @see assignIn, assignWith
 * @keywords copy inherited properties with function, custom extend
 * @example
 * const limits = Object.create({ cpu: 4, disk: 10 });
 * assignInWith({ cpu: 8 }, limits, (current = 0, incoming) => Math.max(current, incoming)); // => { cpu: 8, disk: 10 }
 */
export function assignInWith<T, A>(
  object: T,
  source: Source<A>,
  customizer?: AssignCustomizer,
): NonNullable<T> & A;
export function assignInWith<T, A, B>(
  object: T,
  first: Source<A>,
  second: Source<B>,
  customizer: AssignCustomizer,
): NonNullable<T> & A & B;
export function assignInWith<T, A, B, C>(
  object: T,
  first: Source<A>,
  second: Source<B>,
  third: Source<C>,
  customizer: AssignCustomizer,
): NonNullable<T> & A & B & C;
export function assignInWith<T, S, Expected = Open>(
  object: T,
  ...args: [...sources: Source<S>[], customizer: AssignCustomizer]
): NonNullable<T> & S & Trusted<Expected>;
export function assignInWith<T, Expected = Open>(
  object: T,
  ...sources: Source<NoFunction>[]
): NonNullable<T> & Trusted<Expected>;
export function assignInWith(object: unknown, ...args: unknown[]): unknown {
  return assignSourcesWith(object, args, allKeysOf);
}
