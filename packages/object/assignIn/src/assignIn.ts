import { allKeysOf } from '@dashlet/collection';
import { assignSources, type Source, type AllOf, type IfMany, type Open, type Trusted } from '@dashlet/merge';

/**
 * Copies the enumerable string keys of each source, inherited ones too, to an object.
 *
 * @param object The target, which is changed in place.
 * @param sources The objects to copy from, with what their prototypes hold. Later ones win.
 * @returns The same object.
 * @see assign, assignInWith, toPlainObject
 * @keywords copy inherited properties, extend object, mix in
 * @example
 * const theme = Object.create({ font: 'serif' });
 * assignIn({ size: 12 }, theme); // => { size: 12, font: 'serif' }
 */
export function assignIn<T, Sources extends unknown[], Expected = Open>(
  object: T & IfMany<Sources>,
  ...sources: Sources
): NonNullable<T> & AllOf<Sources> & Trusted<Expected>;
export function assignIn<T, A = unknown, B = unknown, C = unknown, D = unknown>(
  object: T,
  first?: Source<A>,
  second?: Source<B>,
  third?: Source<C>,
  fourth?: Source<D>,
): NonNullable<T> & A & B & C & D;
export function assignIn(object: unknown, ...sources: unknown[]): unknown {
  return assignSources(object, sources, allKeysOf);
}
