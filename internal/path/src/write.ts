import { hasOwn, isObject } from '@dashlet/tag';
import { isInheritedLink, isLink, isProtected, isShared } from './guard.js';
import { changeKey } from './property.js';
import { isIndexPart, toKey, toKeys, toParts, type Key } from './parts.js';

/** What to create for a missing step: an array if the part after it is an index, and otherwise an object. */
export function containerFor(nextPart: unknown): object {
  return isIndexPart(nextPart) ? [] : {};
}

/** Makes sure that there is something at `owner[key]` for the path to go on through, and returns it. */
function openStep(owner: unknown, key: Key, nextPart: unknown, customizer: unknown): unknown {
  const current = (owner as Record<Key, unknown>)[key];
  if (!customizer && isObject(current) && hasOwn(owner, key)) return current;
  const found = isShared(owner, key, current) ? undefined : current;
  let next: unknown = typeof customizer === 'function' ? customizer(found, key, owner) : undefined;
  if (next === undefined) next = isObject(found) ? found : containerFor(nextPart);
  if (isObject(owner)) changeKey(owner, key, next);
  // Read back: the write may have been refused, or a setter may have stored something else.
  const stored = (owner as Record<Key, unknown>)[key];
  return stored === next || !isShared(owner, key, stored) ? stored : undefined;
}

function writeParts(root: object, parts: readonly unknown[], value: unknown, customizer: unknown): void {
  // Not always an object: a customizer may put a primitive on the path.
  let owner: unknown = root;
  for (let index = 0; index < parts.length && owner != null; index++) {
    // Converted once, so that a `toString` that changes its answer cannot slip past the guard.
    const key = toKey(parts[index]);
    const isLast = index === parts.length - 1;
    if (isLink(owner, key) && !(isLast && key === 'constructor')) return;
    if (isObject(owner) && isProtected(owner, root)) return;
    if (!isLast) owner = openStep(owner, key, parts[index + 1], customizer);
    else if (isObject(owner)) changeKey(owner, key, value);
  }
}

/** Writes a value at a path, creating the steps that are missing. Stops, with no error, where the guard refuses. */
export function writePath(object: unknown, path: unknown, value: unknown, customizer?: unknown): void {
  if (isObject(object)) writeParts(object, toParts(path, object), value, customizer);
}

/** The value that an updater is given. It may well change that value, so it is never handed a class or prototype. */
function readForUpdate(object: unknown, keys: readonly Key[]): unknown {
  let value = keys.length > 0 ? object : undefined;
  for (const key of keys) {
    if (value == null || isInheritedLink(value, key)) return undefined;
    value = (value as Record<Key, unknown>)[key];
  }
  return value;
}

/** Replaces the value at a path with what `updater` makes of it. An updater that is no function keeps the value. */
export function updatePath(object: unknown, path: unknown, updater: unknown, customizer?: unknown): void {
  if (object == null) return;
  const current = readForUpdate(object, toKeys(path, object));
  writePath(object, path, typeof updater === 'function' ? updater(current) : current, customizer);
}
