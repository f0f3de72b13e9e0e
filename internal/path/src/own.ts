import { hasOwn } from '@dashlet/tag';

/** The value of an own data property. No getter runs, and no proxy's `get` trap. */
export function ownValue(owner: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(owner, key)?.value;
}

/** The nearest object that owns a key, among `owner` and its prototypes, or `null`. */
export function holderOf(owner: unknown, key: PropertyKey): object | null {
  let holder: object | null = Object(owner);
  while (holder && !hasOwn(holder, key)) holder = Object.getPrototypeOf(holder);
  return holder;
}
