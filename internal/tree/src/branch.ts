import { keysOf, positionsOf, symbolsOf, type Positions } from '@dashlet/collection';
import { writeKey } from '@dashlet/path';
import { isObjectLike, isPlainObject, tagOf } from '@dashlet/tag';

/** A container that is being copied, entry by entry. */
export interface Branch {
  source: object;
  copy: object;
  entries: Positions;
  /** Whether the keys are names, as in an object or a Map, and not just positions. */
  isKeyed: boolean;
  put(key: unknown, value: unknown): void;
  /** How many entries have been dealt with. */
  done: number;
}

function itemBranch(source: object, copy: object, isKeyed: boolean, put: Branch['put']): Branch {
  return { source, copy, entries: positionsOf(source), isKeyed, put, done: 0 };
}

function propertyBranch(source: object): Branch {
  const prototype = Object.getPrototypeOf(source);
  const keys = [...keysOf(source), ...symbolsOf(source)];
  const entries: Positions = {
    length: keys.length,
    keyAt: (position) => keys[position],
    valueAt: (position) => (source as Record<PropertyKey, unknown>)[keys[position]],
  };
  const copy: object = prototype === Object.prototype ? {} : Object.create(prototype);
  // Defining a key passes by any setter or read-only property of that name in the class.
  const put: Branch['put'] =
    prototype === Object.prototype
      ? (key, value) => writeKey(copy, key, value)
      : (key, value) =>
          Reflect.defineProperty(copy, key as PropertyKey, {
            value,
            writable: true,
            enumerable: true,
            configurable: true,
          });
  return { source, copy, entries, isKeyed: true, put, done: 0 };
}

/** Starts the copy of a container. A leaf gives `undefined`. */
export function toBranch(value: unknown, opensInstances: boolean): Branch | undefined {
  if (!isObjectLike(value)) return undefined;
  if (Array.isArray(value)) {
    const list: unknown[] = [];
    return itemBranch(value, list, false, (_, item) => list.push(item));
  }
  if (isPlainObject(value)) return propertyBranch(value);
  const tag = tagOf(value);
  if (tag === '[object Map]') {
    const map = new Map<unknown, unknown>();
    return itemBranch(value, map, true, (key, item) => map.set(key, item));
  }
  if (tag === '[object Set]') {
    const set = new Set<unknown>();
    return itemBranch(value, set, false, (_, item) => set.add(item));
  }
  return opensInstances && tag === '[object Object]' ? propertyBranch(value) : undefined;
}
