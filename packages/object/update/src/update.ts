import { updatePath, type NextSteps, type Path, type Updater } from '@dashlet/path';

/**
 * Replaces the value at a path with what a function makes of it, and returns the object. Missing steps are created,
 * and unsafe paths refused, as by `set`.
 *
 * @example
 * update({ stats: { visits: 4 } }, 'stats.visits', (count) => count + 1); // => { stats: { visits: 5 } }
 * update({}, 'tags', (tags = []) => [...tags, 'new']); // => { tags: ['new'] }
 */
export function update<T, const P extends Path = Path>(
  object: T,
  path: P | NextSteps<T, P>,
  updater: Updater<T, P>,
): T {
  updatePath(object, path, updater);
  return object;
}
