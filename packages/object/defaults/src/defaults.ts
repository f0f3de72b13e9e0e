import { allKeysOf, isCallbackCall } from '@dashlet/collection';
import type { Source, AllOf, IfMany, Open, Trusted } from '@dashlet/merge';
import { mergeKey } from '@dashlet/path';
import { hasOwn, isRecord } from '@dashlet/tag';

type Properties = Record<string, unknown>;

/** What every object inherits, such as `toString`, does not count as set. */
function isUnset(target: Properties, key: string): boolean {
  const value = target[key];
  if (value === undefined) return true;
  return !hasOwn(target, key) && (key === '__proto__' || value === (Object.prototype as Properties)[key]);
}

/**
 * Fills in the properties of an object that are `undefined`. A `null` counts as a value, and stays.
 *
 * @param object The options to complete, which are changed in place.
 * @param sources The objects that hold the default values. Earlier ones win, and their inherited enumerable keys count
 *   too.
 * @returns The same object.
 * @see defaultsDeep, assign, defaultTo
 * @keywords default options, fill missing properties, fallback settings
 * @example
 * defaults({ port: 8080, host: undefined }, { port: 80, host: 'localhost' }); // => { port: 8080, host: 'localhost' }
 * defaults({ proxy: null }, { proxy: 'auto' }); // => { proxy: null }
 */
export function defaults<T, Sources extends unknown[], Expected = Open>(
  object: T & IfMany<Sources>,
  ...sources: Sources
): AllOf<Sources> & NonNullable<T> & Trusted<Expected>;
// The object comes last in each result: where a member is a function, what is inferred from it follows the last type.
export function defaults<T, A = unknown, B = unknown, C = unknown, D = unknown>(
  object: T,
  first?: Source<A>,
  second?: Source<B>,
  third?: Source<C>,
  fourth?: Source<D>,
): D & C & B & A & NonNullable<T>;
export function defaults(object: unknown, ...sources: unknown[]): unknown {
  const target: Properties = Object(object);
  // As `sourcesIn` has it, whose package would add two more to those that this one loads.
  if (isCallbackCall(sources[0], sources[1], sources[2])) sources.length = 1;
  for (const source of sources) {
    if (isRecord(source)) {
      for (const key in source) {
        if (isUnset(target, key)) mergeKey(target, key, source[key]);
      }
    } else {
      for (const key of allKeysOf(source)) {
        if (isUnset(target, key)) mergeKey(target, key, (source as Properties)[key]);
      }
    }
  }
  return target;
}
