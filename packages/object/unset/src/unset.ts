import { removePath, type NextSteps, type Path } from '@dashlet/path';

export interface UnsetOptions {
  /** Return `true` only if an own property was removed. */
  strict?: boolean;
}

/**
 * Deletes the property at a path of an object.
 *
 * @param object The target, which is changed in place.
 * @param path A key, a string such as `'a[0].b'`, or a list of keys.
 * @param [options] How to report what happened. By default, as lodash does.
 * @param [options.strict] Whether to give `true` only if an own property was removed. By default, false.
 * @returns `false` if the property cannot be deleted, or the path leads to a prototype or to a built-in that your data
 *   holds. Otherwise `true`, even if there was nothing to delete.
 * @see omit, set, has
 * @keywords delete nested property, remove key in place, deep delete
 * @example
 * const user = { login: { name: 'kit', token: 'x1' } };
 * unset(user, 'login.token'); // => true
 * user; // => { login: { name: 'kit' } }
 * unset(user, 'login.token'); // => true
 * unset(user, 'login.token', { strict: true }); // => false
 */
export function unset<T, const P extends Path = Path>(
  object: T,
  path: P | NextSteps<T, P>,
  options: UnsetOptions | null = null,
): boolean {
  const removal = removePath(object, path);
  return options?.strict ? removal === 'removed' : removal !== 'refused';
}
