import { hasOwn, isObject } from '@dashlet/tag';
import { isInheritedLink, isLink, isProtected, isShared } from './guard.js';
import { changeKey } from './property.js';
import { isIndexPart, toKey, toLookupKey, toParts } from './parts.js';

type Properties = Record<PropertyKey, unknown>;

/** What to create for a missing step: an array if the part after it is an index, and otherwise an object. */
export function containerFor(nextPart: unknown): object {
  return isIndexPart(nextPart) ? [] : {};
}

/** What a path that began at `root` may go on through: a primitive, or any object that the guard leaves open. */
function admit(value: unknown, root: object): unknown {
  return isObject(value) && isProtected(value, root) ? undefined : value;
}

/** Makes sure that there is something at `owner[key]` for the path to go on through, and returns it. */
function openStep(
  root: object,
  owner: unknown,
  key: PropertyKey,
  nextPart: unknown,
  customizer: unknown,
): unknown {
  const current = (owner as Properties)[key];
  const isOwn = isObject(current) && hasOwn(owner, key);
  const found = isOwn || !isShared(owner, key, current) ? current : undefined;
  const chosen: unknown = typeof customizer === 'function' ? customizer(found, toKey(key), owner) : undefined;
  const made = chosen === undefined && !isObject(found) ? containerFor(nextPart) : undefined;
  const next = chosen === undefined ? (made ?? found) : chosen;
  // The usual step has nothing to write, unless a customizer has changed the owner. The usual customizer cannot.
  const isHarmless = !customizer || customizer === Object;
  if (isOwn && next === current && (isHarmless || (owner as Properties)[key] === next))
    return admit(next, root);
  if (isObject(owner)) changeKey(owner, key, next);
  // Read back: the write may have been refused, or a setter may have stored something else.
  const stored = (owner as Properties)[key];
  if (stored === made) return made;
  return stored === next || !isShared(owner, key, stored) ? admit(stored, root) : undefined;
}

function writeParts(root: object, parts: readonly unknown[], value: unknown, customizer: unknown): void {
  // Not always an object: a customizer may put a primitive on the path.
  let owner: unknown = root;
  for (let index = 0; index < parts.length && owner != null; index++) {
    // Converted once, so that a `toString` that changes its answer cannot slip past the guard.
    const key = toLookupKey(parts[index]);
    const isLast = index === parts.length - 1;
    if (isLink(owner, key) && !(isLast && key === 'constructor')) return;
    if (!isLast) owner = openStep(root, owner, key, parts[index + 1], customizer);
    else if (isObject(owner)) changeKey(owner, key, value);
  }
}

/** Writes a value at a path, creating the steps that are missing. Stops, with no error, where the guard refuses. */
export function writePath(object: unknown, path: unknown, value: unknown, customizer?: unknown): void {
  if (isObject(object)) writeParts(object, toParts(path, object), value, customizer);
}

/** The value that an updater is given. It may well change that value, so it is never handed a class or prototype. */
function readForUpdate(object: unknown, parts: readonly unknown[]): unknown {
  let value = parts.length > 0 ? object : undefined;
  for (let index = 0; index < parts.length; index++) {
    const key = toLookupKey(parts[index]);
    if (value == null || isInheritedLink(value, key)) return undefined;
    value = (value as Properties)[key];
  }
  return value;
}

/** Replaces the value at a path with what `updater` makes of it. An updater that is no function keeps the value. */
export function updatePath(object: unknown, path: unknown, updater: unknown, customizer?: unknown): void {
  if (object == null) return;
  const current = readForUpdate(object, toParts(path, object));
  writePath(object, path, typeof updater === 'function' ? updater(current) : current, customizer);
}
