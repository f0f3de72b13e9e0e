import { flattenOnce } from '@dashlet/list';
import { containerFor, hasOwn, hasPath, isLink, toKey, toParts, addKey, type Path } from '@dashlet/path';
import { isObject } from '@dashlet/tag';

type Properties = Record<PropertyKey, unknown>;

/** Copies the value at a path that exists. `made` holds the containers of the result, the only objects written to. */
function copyPath(object: unknown, parts: readonly unknown[], result: Properties, made: Set<unknown>): void {
  let source = object;
  let target = result;
  for (let index = 0; index < parts.length; index++) {
    const key = toKey(parts[index]);
    if (isLink(source, key)) return;
    source = (source as Properties)[key];
    if (index === parts.length - 1) return addKey(target, key, source);
    let child = hasOwn(target, key) ? target[key] : undefined;
    if (!isObject(child)) {
      child = containerFor(parts[index + 1]);
      made.add(child);
      addKey(target, key, child);
    }
    // An object that was picked whole is part of the input, and has the rest of the path already.
    if (!made.has(child)) return;
    target = child as Properties;
  }
}

/**
 * Copies the chosen keys or paths of an object to a new one. Those that do not exist are left out, and inherited ones
 * count.
 *
 * @param object What to copy from. A missing one counts as empty.
 * @param paths The keys, or paths such as `'a[0].b'`, to keep, one by one or in arrays.
 * @returns A new object with only those properties, nested as they were.
 * @see omit, pickBy, at
 * @keywords select properties, subset of object, keep keys, allowlist fields
 * @example
 * const user = { id: 7, name: 'Kit', address: { city: 'Oslo', zip: '0150' } };
 * pick(user, 'id', 'name'); // => { id: 7, name: 'Kit' }
 * pick(user, ['address.city', 'phone']); // => { address: { city: 'Oslo' } }
 */
export function pick<T extends object, K extends keyof T>(
  object: T,
  ...paths: (K | readonly K[])[]
): Pick<T, K>;
export function pick<T>(object: T | null | undefined, ...paths: (Path | readonly Path[])[]): Partial<T>;
export function pick(object: unknown, ...paths: unknown[]): object {
  const result: Properties = {};
  if (object == null) return result;
  let made: Set<unknown> | undefined;
  const list = flattenOnce(paths);
  for (let index = 0; index < list.length; index++) {
    const path = list[index];
    if (typeof path === 'string' && isObject(object) && path in object) {
      if (!isLink(object, path)) addKey(result, path, (object as Properties)[path]);
    } else if (hasPath(object, path, true)) {
      copyPath(object, toParts(path, object), result, (made ??= new Set()));
    }
  }
  return result;
}
