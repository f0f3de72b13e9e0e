import { hasOwn } from '@dashlet/tag';
import { isLink, isProtected, stepInto } from './guard.js';
import { toKey, toParts } from './parts.js';

/** What came of removing a property: it is gone, it was not there, or it may not be removed. */
export type Removal = 'removed' | 'missing' | 'refused';

/** Deletes the own property at a path. */
export function removePath(root: unknown, path: unknown): Removal {
  if (root == null) return 'missing';
  const parts = toParts(path, root);
  let owner: unknown = root;
  for (let index = 0; index < parts.length; index++) {
    const key = toKey(parts[index]);
    const isLast = index === parts.length - 1;
    // These names are followed only as own data, and refused even where the path has already run out.
    const isRisky = key === '__proto__' || (!isLast && (key === 'constructor' || key === 'prototype'));
    if (isRisky && (owner == null || !hasOwn(owner, key) || isLink(owner, key))) return 'refused';
    if (owner == null) continue;
    const object: object = Object(owner);
    const isMissing = isLast && !hasOwn(object, key);
    if (isProtected(object, root)) return isMissing ? 'missing' : 'refused';
    // A missing key is deleted too, since a proxy may have it all the same, or refuse.
    if (isLast) return !Reflect.deleteProperty(object, key) ? 'refused' : isMissing ? 'missing' : 'removed';
    owner = stepInto(owner, key);
  }
  return 'missing';
}
