import { isBranch, type DeepFrozen } from '@dashlet/branch';

/** What an object holds under a key. Behind a getter there is nothing. */
function storedAt(object: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

/** `Object.prototype` and `Array.prototype` pass for data, but belong to the whole program. */
function isPrototype(object: object): boolean {
  const Kind = storedAt(object, 'constructor');
  return typeof Kind === 'function' && storedAt(Kind, 'prototype') === object;
}

/**
 * Freezes nested arrays and plain objects in place, at any depth and through cycles.
 *
 * Any other value is left as it is, with all that it holds: a Map, a Date or an instance of a class can still be
 * changed. It follows symbol keys and those that are not enumerable, and runs no getter.
 *
 * @param value The data to freeze, such as a configuration. Parts that are frozen already are still looked into.
 * @returns The same value, with a read-only type.
 * @see cloneDeep, setPath, walk
 * @keywords immutable, freeze recursively, deep readonly, constant object
 * @example
 * const config = deepFreeze({ db: { hosts: ['a'] } });
 * Object.isFrozen(config.db.hosts); // => true
 * config.db.hosts.push('b'); // throws TypeError
 */
export function deepFreeze<T>(value: T): DeepFrozen<T>;
export function deepFreeze(value: unknown): unknown {
  const branches = new Set(isBranch(value) ? [value] : []);
  // The Set is also the list of work, since it goes on to the members that are added meanwhile.
  branches.forEach((branch) => {
    if (isPrototype(branch)) return;
    for (const key of Reflect.ownKeys(branch)) {
      const child = storedAt(branch, key);
      if (isBranch(child)) branches.add(child);
    }
    Object.freeze(branch);
  });
  return value;
}
