import { keysOf } from '@dashlet/collection';
import { assignSources, type Source, type AllOf, type IfMany, type Open, type Trusted } from '@dashlet/merge';

/**
 * Copies the own enumerable string keys of each source to an object. Unlike `Object.assign`, it leaves symbols behind,
 * and an own `__proto__` key never changes the prototype.
 *
 * @param object The target, which is changed in place.
 * @param sources The objects to copy from. Later ones win, and missing ones are skipped.
 * @returns The same object.
 * @see assignIn, assignWith, defaults, merge
 * @keywords shallow merge, copy properties, combine objects, extend object
 * @example
 * assign({ size: 'M' }, { color: 'red' }, { size: 'L' }); // => { size: 'L', color: 'red' }
 */
export function assign<T, Sources extends unknown[], Expected = Open>(
  object: T & IfMany<Sources>,
  ...sources: Sources
): NonNullable<T> & AllOf<Sources> & Trusted<Expected>;
export function assign<T, A = unknown, B = unknown, C = unknown, D = unknown>(
  object: T,
  first?: Source<A>,
  second?: Source<B>,
  third?: Source<C>,
  fourth?: Source<D>,
): NonNullable<T> & A & B & C & D;
export function assign(object: unknown, ...sources: unknown[]): unknown {
  return assignSources(object, sources, keysOf);
}
