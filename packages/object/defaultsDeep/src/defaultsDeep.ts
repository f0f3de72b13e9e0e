import { mergeSources, sourcesIn, type Source, type AllOf, type Open, type Trusted } from '@dashlet/merge';

/**
 * Fills in the properties of an object that are `undefined`, at every depth.
 *
 * @param object The settings to complete, which are changed in place.
 * @param sources The objects that hold the default values. Earlier ones win. Their plain objects and arrays are copied
 *   in, not shared.
 * @returns The same object.
 * @see defaults, merge
 * @keywords nested default options, deep defaults, fill missing config
 * @example
 * defaultsDeep({ log: { level: 'warn' } }, { log: { level: 'info', color: true } }); // => { log: { level: 'warn', color: true } }
 * defaultsDeep({ log: null }, { log: { color: true } }); // => { log: null }
 */
export function defaultsDeep<T, A = unknown, B = unknown, C = unknown, D = unknown, Expected = Open>(
  object: T,
  first?: Source<A>,
  second?: Source<B>,
  third?: Source<C>,
  fourth?: Source<D>,
): NonNullable<T> & A & B & C & D & Trusted<Expected>;
export function defaultsDeep<T, Sources extends unknown[], Expected = Open>(
  object: T,
  ...sources: Sources
): NonNullable<T> & AllOf<Sources> & Trusted<Expected>;
export function defaultsDeep(object: unknown, ...sources: unknown[]): unknown {
  return mergeSources(object, sourcesIn(sources), 'keep');
}
