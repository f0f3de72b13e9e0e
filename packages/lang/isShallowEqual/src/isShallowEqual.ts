import { tagOf } from '@dashlet/tag';

type Fields = Record<string, unknown>;

function haveSameItems(a: unknown[], b: unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) {
    if (!Object.is(a[index], b[index])) return false;
  }
  return true;
}

function haveSameFields(a: Fields, b: Fields): boolean {
  const otherKeys = Object.keys(b);
  let count = 0;
  for (const key in a) {
    if (!Object.prototype.hasOwnProperty.call(a, key)) continue;
    // Two objects mostly list their keys in one order, which spares looking each up.
    if (key !== otherKeys[count++] && !Object.prototype.propertyIsEnumerable.call(b, key)) return false;
    if (!Object.is(a[key], b[key])) return false;
  }
  return count === otherKeys.length;
}

function haveSameEntries(a: Map<unknown, unknown>, b: Map<unknown, unknown>, isSet: boolean): boolean {
  if (a.size !== b.size) return false;
  for (const key of a.keys()) {
    if (!b.has(key) || !(isSet || Object.is(a.get(key), b.get(key)))) return false;
  }
  return true;
}

/** An object's prototype, or `null` for a plain object of any realm. */
function classOf(object: object): unknown {
  const prototype = Object.getPrototypeOf(object);
  return prototype && Object.getPrototypeOf(prototype) && prototype;
}

/**
 * Tells whether two values have the same contents one level down, where they are compared by `Object.is`.
 *
 * Arrays compare by their items, Maps and Sets by their entries in any order, and plain objects or instances of one
 * class by their own enumerable string keys. Any other value, such as a Date, equals only itself.
 *
 * @param value One of the two values, such as the last props of a component.
 * @param other The value to compare it with.
 * @returns `true` if they are the same value, or hold the same values.
 * @see isEqual, eq, memoizeOne
 * @keywords shallow compare, props changed, should component update, shallowequal
 * @example
 * const tags = ['new'];
 * isShallowEqual({ id: 1, tags }, { tags, id: 1 }); // => true
 * isShallowEqual({ tags }, { tags: ['new'] }); // => false
 * isShallowEqual(new Set([1, 2]), new Set([2, 1])); // => true
 */
export function isShallowEqual(value: unknown, other: unknown): boolean {
  if (Object.is(value, other)) return true;
  if (typeof value !== 'object' || typeof other !== 'object' || value === null || other === null)
    return false;
  if (Array.isArray(value)) return Array.isArray(other) && haveSameItems(value, other);
  const tag = tagOf(value);
  if (tag !== tagOf(other)) return false;
  if (tag === '[object Object]') {
    return classOf(value) === classOf(other) && haveSameFields(value as Fields, other as Fields);
  }
  const isSet = tag === '[object Set]';
  const [a, b] = [value, other] as Map<unknown, unknown>[];
  return (isSet || tag === '[object Map]') && haveSameEntries(a, b, isSet);
}
