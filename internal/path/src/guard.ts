// The guard against prototype pollution. Every method that follows user-supplied keys in order to write asks here.
import { hasOwn, isObject } from '@dashlet/tag';
import { isIntrinsic, isIntrinsicPrototype } from './intrinsics.js';
import { holderOf } from './own.js';
import type { Key } from './parts.js';

/**
 * Whether a writer that started at `root` must leave `object` as it is. The root is the caller's to change, whatever
 * it is. From data, no built-in may be changed. From a built-in or the global object, others may, but no prototype.
 */
export function isProtected(object: object, root?: unknown): boolean {
  if (object === root || !isIntrinsic(object)) return false;
  return !isObject(root) || !isIntrinsic(root) || isIntrinsicPrototype(object);
}

/** Whether a key is an inherited `constructor` or `__proto__`: the way to a shared prototype, and not data. */
export function isInheritedLink(owner: unknown, key: PropertyKey): boolean {
  return (key === 'constructor' || key === '__proto__') && key in Object(owner) && !hasOwn(owner, key);
}

/** Whether a path must not step through a key, because it leads from an object to its class or prototype. */
export function isLink(owner: unknown, key: PropertyKey): boolean {
  if (typeof key !== 'string') return false;
  return key === 'prototype' ? typeof owner === 'function' : isInheritedLink(owner, key);
}

/** Whether `value`, read from `owner[key]`, is an inherited method or another member of a built-in prototype. */
export function isShared(owner: unknown, key: PropertyKey, value: unknown): boolean {
  if (!isObject(value) || hasOwn(owner, key)) return false;
  const holder = holderOf(owner, key);
  // What a getter returns belongs to the instance.
  if (!holder || Object.getOwnPropertyDescriptor(holder, key)!.get) return false;
  return typeof value === 'function' || isIntrinsic(holder);
}

function isIntrinsicMember(owner: unknown, key: Key): boolean {
  const holder = hasOwn(owner, key) ? null : holderOf(owner, key);
  return holder !== null && isIntrinsic(holder);
}

/**
 * Whether the step from `owner[key]` to `value` lands on a built-in that the caller never handed over: one behind a
 * link or an inherited member, or one within a built-in that the path `hadStrayed` to.
 */
export function straysToBuiltIn(owner: unknown, key: Key, value: unknown, hadStrayed: boolean): boolean {
  return (
    isObject(value) &&
    (hadStrayed || isLink(owner, key) || isIntrinsicMember(owner, key)) &&
    isProtected(value)
  );
}

/** The value that a writer finds on its way through a key. What is shared counts as missing. */
export function stepInto(owner: unknown, key: Key): unknown {
  const value = (owner as Record<Key, unknown>)[key];
  return isShared(owner, key, value) ? undefined : value;
}
