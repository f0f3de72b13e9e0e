import {
  updatePath,
  type CurrentAt,
  type Loose,
  type NextSteps,
  type Open,
  type Trusted,
  type Path,
  type Settled,
  type ValueAt,
} from '@dashlet/path';

/**
 * Replaces the value at a path with what a function makes of it. Missing steps are created, and unsafe paths refused,
 * as by `set`.
 *
 * @param object The target, which is changed in place.
 * @param path A key, a string such as `'a[0].b'`, or a list of keys.
 * @param updater A function that gets the value that is there, or `undefined`, and gives the new one.
 * @returns The same object.
 * @see set, updateWith, get
 * @keywords modify nested value, increment property, change by path
 * @example
 * update({ stats: { visits: 4 } }, 'stats.visits', (count) => count + 1); // => { stats: { visits: 5 } }
 * update({}, 'tags', (tags = []) => [...tags, 'new']); // => { tags: ['new'] }
 */
export function update<T, const P extends Path = Path, Expected = Open>(
  object: T & Settled<ValueAt<T, P>>,
  path: P | NextSteps<T, P>,
  updater: (current: CurrentAt<T, P>) => unknown,
): T & Trusted<Expected>;
export function update<T, Expected = Open>(
  object: T,
  path: Path,
  updater: (current: Loose) => unknown,
): T & Trusted<Expected>;
export function update(object: unknown, path: Path, updater: unknown): unknown {
  updatePath(object, path, updater);
  return object;
}
