import { hasPath, type NextSteps, type Path } from '@dashlet/path';

/**
 * Checks whether a path exists, through own or inherited properties. A property that holds `undefined` exists.
 *
 * @example
 * hasIn({ settings: Object.create({ theme: 'dark' }) }, 'settings.theme'); // => true
 * hasIn({ seen: new Set() }, ['seen', 'size']); // => true
 * hasIn({}, 'settings.theme'); // => false
 */
export function hasIn<T, const P extends Path = Path>(object: T, path: P | NextSteps<T, P>): boolean {
  return object != null && hasPath(object, path, true);
}
