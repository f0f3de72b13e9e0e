import {
  mergeSources,
  sourcesIn,
  type Source,
  type AllOf,
  type IfMany,
  type Open,
  type Trusted,
} from '@dashlet/merge';

/**
 * Merges sources into an object at every depth.
 *
 * Plain objects are merged key by key and arrays index by index, inherited enumerable keys included. Typed arrays are
 * copied, and any other value is assigned as it is. `undefined` never replaces a value. Keys such as `__proto__` are
 * copied as own data, and no built-in that the object holds is changed.
 *
 * @param object The target, which is changed in place. Pass `{}` to get a new one.
 * @param sources The objects to merge in. Later ones win, and missing ones are skipped.
 * @returns The same object.
 * @see mergeWith, defaultsDeep, assign, cloneDeep
 * @keywords deep merge, combine nested objects, merge config, recursive extend
 * @example
 * const settings = { server: { port: 80, hosts: ['a', 'b'] } };
 * merge(settings, { server: { hosts: ['c'] } }); // => { server: { port: 80, hosts: ['c', 'b'] } }
 * merge({}, { retries: 3 }, { retries: undefined }); // => { retries: 3 }
 */
export function merge<T, Sources extends unknown[], Expected = Open>(
  object: T & IfMany<Sources>,
  ...sources: Sources
): NonNullable<T> & AllOf<Sources> & Trusted<Expected>;
export function merge<T, A = unknown, B = unknown, C = unknown, D = unknown>(
  object: T,
  first?: Source<A>,
  second?: Source<B>,
  third?: Source<C>,
  fourth?: Source<D>,
): NonNullable<T> & A & B & C & D;
export function merge(object: unknown, ...sources: unknown[]): unknown {
  return mergeSources(object, sourcesIn(sources), 'replace');
}
