import { hasPath, type Path } from '@dashlet/path';

/**
 * Checks that every step of a path is an own property, whatever its value. `hasIn` accepts inherited ones too.
 *
 * @example
 * has({ user: { name: undefined } }, 'user.name'); // => true
 * has({}, 'toString'); // => false
 */
export function has(object: unknown, path: Path): boolean {
  return hasPath(object, path, false);
}
