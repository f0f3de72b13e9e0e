import { isMapOrSet, keysOf, positionsOf, symbolsOf, type Positions } from '@dashlet/collection';
import { addKey, defineKey } from '@dashlet/path';
import { hasLabel, isObjectLike, isPlainObject, tagOf } from '@dashlet/tag';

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

function itemBranch(source: object, items: unknown[], copy: object, put: Branch['put']): Branch {
  return { source, copy, entries: positionsOf(items), isKeyed: false, put, done: 0 };
}

function mapBranch(source: Map<unknown, unknown>): Branch {
  const [keys, values] = [[...source.keys()], [...source.values()]];
  const entries: Positions = { length: keys.length, keyAt: (at) => keys[at], valueAt: (at) => values[at] };
  const copy = new Map<unknown, unknown>();
  return { source, copy, entries, isKeyed: true, put: (key, item) => copy.set(key, item), done: 0 };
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
  const write = prototype === Object.prototype ? addKey : defineKey;
  const put: Branch['put'] = (key, value) => write(copy, key as PropertyKey, value);
  return { source, copy, entries, isKeyed: true, put, done: 0 };
}

/** Starts the copy of a container. A leaf gives `undefined`, and so does what only looks like a Map or a Set. */
export function toBranch(value: unknown, opensInstances: boolean): Branch | undefined {
  if (!isObjectLike(value)) return undefined;
  if (Array.isArray(value)) {
    const list: unknown[] = [];
    return itemBranch(value, value, list, (_, item) => list.push(item));
  }
  if (isPlainObject(value)) return propertyBranch(value);
  if (isMapOrSet(value)) {
    if (hasLabel(value, 'Map')) return mapBranch(value as Map<unknown, unknown>);
    const set = new Set<unknown>();
    return itemBranch(value, [...value], set, (_, item) => set.add(item));
  }
  return opensInstances && tagOf(value) === '[object Object]' ? propertyBranch(value) : undefined;
}
