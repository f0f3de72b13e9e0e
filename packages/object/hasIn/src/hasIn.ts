import { hasPath, type NextSteps, type Path } from '@dashlet/path';

/**
 * Checks whether a path exists, through own or inherited properties.
 *
 * @param object The value to look in, with its prototypes. It may be missing.
 * @param path A key, a string such as `'a[0].b'`, or a list of keys.
 * @returns `true` if the path exists, even where it holds `undefined`.
 * @see has, get
 * @keywords inherited property exists, in operator, has method
 * @example
 * hasIn({ settings: Object.create({ theme: 'dark' }) }, 'settings.theme'); // => true
 * hasIn({ seen: new Set() }, ['seen', 'size']); // => true
 * hasIn({}, 'settings.theme'); // => false
 */
export function hasIn<T, const P extends Path = Path>(object: T, path: P | NextSteps<T, P>): boolean {
  return object != null && hasPath(object, path, true);
}
