import {
  customizerIn,
  mergeSources,
  sourcesIn,
  type MergeCustomizer,
  type NoFunction,
  type Open,
  type Trusted,
  type Source,
} from '@dashlet/merge';

/**
 * Merges sources into an object at every depth, asking a function for each value first.
 *
 * @param object The target, which is changed in place.
 * @param sources The objects to merge in, in order.
 * @param [customizer] A function that comes last and gets `(current, incoming, key, target, source, parents)`. Where it
 *   returns `undefined`, the value is merged as by `merge`, which is the default. `parents` is a Map from each
 *   enclosing source to its target, so `parents.size` is the depth.
 * @returns The same object.
 * @see merge, assignWith
 * @keywords custom deep merge, merge and concatenate arrays, resolve merge conflicts
 * @example
 * const append = (current, incoming) => (Array.isArray(current) ? [...current, ...incoming] : undefined);
 * mergeWith({ ci: { steps: ['lint'] } }, { ci: { steps: ['test'] } }, append); // => { ci: { steps: ['lint', 'test'] } }
 */
export function mergeWith<T, A>(
  object: T,
  source: Source<A>,
  customizer?: MergeCustomizer,
): NonNullable<T> & A;
export function mergeWith<T, A, B>(
  object: T,
  first: Source<A>,
  second: Source<B>,
  customizer: MergeCustomizer,
): NonNullable<T> & A & B;
export function mergeWith<T, A, B, C>(
  object: T,
  first: Source<A>,
  second: Source<B>,
  third: Source<C>,
  customizer: MergeCustomizer,
): NonNullable<T> & A & B & C;
export function mergeWith<T, S, Expected = Open>(
  object: T,
  ...args: [...sources: Source<S>[], customizer: MergeCustomizer]
): NonNullable<T> & S & Trusted<Expected>;
export function mergeWith<T, Expected = Open>(
  object: T,
  ...sources: Source<NoFunction>[]
): NonNullable<T> & Trusted<Expected>;
export function mergeWith(object: unknown, ...args: unknown[]): unknown {
  const customizer = customizerIn(args);
  return mergeSources(object, sourcesIn(args, customizer), customizer ?? 'replace');
}
