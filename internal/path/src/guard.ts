// The guard against prototype pollution. Every method that follows user-supplied keys in order to write asks here.
import { isObject } from '@dashlet/tag';
import { isBuiltIn, isGlobal } from './builtIn.js';
import { hasOwn } from './key.js';
import type { Key } from './keys.js';

/**
 * Whether a writer that started at `root` must leave `object` as it is. The global object is open only to a caller
 * who passes it as the root, to keep globals of their own.
 */
export function isProtected(object: object, root?: unknown): boolean {
  if (Array.isArray(object) && !hasOwn(object, 'constructor')) return false;
  return isGlobal(object) ? object !== root : isBuiltIn(object);
}

/** Whether a key is an inherited `constructor` or `__proto__`: the way to a shared prototype, and not data. */
export function isInheritedLink(owner: unknown, key: PropertyKey): boolean {
  return (key === 'constructor' || key === '__proto__') && key in Object(owner) && !hasOwn(owner, key);
}

/** Whether a path must not step through a key, because it leads from an object to its class or prototype. */
export function isLink(owner: unknown, key: Key): boolean {
  return key === 'prototype' ? typeof owner === 'function' : isInheritedLink(owner, key);
}

/** Whether `value`, read from `owner[key]`, is an inherited method or another member of a built-in prototype. */
export function isShared(owner: unknown, key: PropertyKey, value: unknown): boolean {
  if (!isObject(value) || hasOwn(owner, key)) return false;
  for (let holder = Object.getPrototypeOf(owner); holder; holder = Object.getPrototypeOf(holder)) {
    const found = Object.getOwnPropertyDescriptor(holder, key);
    // What a getter returns belongs to the instance.
    if (found) return !found.get && (typeof value === 'function' || isBuiltIn(holder));
  }
  return false;
}

function isBuiltInMember(owner: unknown, key: Key): boolean {
  let holder = owner;
  while (holder != null && !hasOwn(holder, key)) holder = Object.getPrototypeOf(holder);
  return holder !== owner && isObject(holder) && isBuiltIn(holder);
}

/**
 * Whether the step from `owner[key]` to `value` lands on a built-in that the caller never handed over: one behind a
 * link or an inherited member, or one within a built-in that the path `hadStrayed` to.
 */
export function straysToBuiltIn(owner: unknown, key: Key, value: unknown, hadStrayed: boolean): boolean {
  return (
    isObject(value) && (hadStrayed || isLink(owner, key) || isBuiltInMember(owner, key)) && isProtected(value)
  );
}

/** The value that a writer finds on its way through a key. What is shared counts as missing. */
export function stepInto(owner: unknown, key: Key): unknown {
  const value = (owner as Record<Key, unknown>)[key];
  return isShared(owner, key, value) ? undefined : value;
}
