import { removePath, type NextSteps, type Path } from '@dashlet/path';

export interface UnsetOptions {
  /** Return `true` only if an own property was removed. */
  strict?: boolean;
}

/**
 * Deletes the property at a path of an object. It returns `false` if the property cannot be deleted or the path
 * leads to a prototype or a built-in, and otherwise `true`, even if there was nothing to delete. With
 * `{ strict: true }` it returns `true` only if an own property was removed.
 *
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
