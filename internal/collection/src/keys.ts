import { hasOwn, isArguments, isArrayLike, isBuffer, isObject, isRecord, isTypedArray } from '@dashlet/tag';
import { isIndex } from './indexes.js';

/** Whether a value is a list whose every index counts as a key. Asking the kind is quicker than reading `length`. */
function hasSlots(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ((isTypedArray(value) || isArguments(value)) && isArrayLike(value));
}

/** Puts every index of a list first, so that holes count as items. */
function withEveryIndex(list: ArrayLike<unknown>, keys: string[]): string[] {
  const { length } = list;
  // Indexes are listed in order, so if the last one is in its place there are no holes.
  if (length === 0 || keys[length - 1] === String(length - 1)) return keys;
  const indexes = Array.from({ length }, (_, index) => String(index));
  return indexes.concat(keys.filter((key) => !isIndex(key, length)));
}

/** Whether an object is the prototype of its own `constructor`, which is then wiring and not data. */
function isPrototype(object: {}): boolean {
  const { constructor } = object;
  return typeof constructor === 'function' && constructor.prototype === object;
}

/** An array-like keeps the key, as in lodash. */
function withoutConstructor(value: unknown, keys: string[]): string[] {
  return isArrayLike(value) ? keys : keys.filter((key) => key !== 'constructor');
}

/** `keysOf` for a value that is known to be no list. */
export function recordKeysOf(value: unknown): string[] {
  if (value == null) return [];
  const keys = Object.keys(value);
  return hasOwn(value, 'constructor') && isPrototype(value) ? withoutConstructor(value, keys) : keys;
}

function keysOfAny(value: unknown): string[] {
  return hasSlots(value) ? withEveryIndex(value, Object.keys(value)) : recordKeysOf(value);
}

/** Whether a value is an object of no built-in kind. */
function isOrdinary(value: unknown): value is object {
  return !Array.isArray(value) && Object.prototype.toString.call(value) === '[object Object]';
}

/** Own enumerable string keys. Holes in an array count; a prototype's `constructor` does not. */
export function keysOf(value: unknown): string[] {
  // The rest is apart, since V8 inlines a method, and so the user's callback, only if all that it calls is short.
  return isOrdinary(value) && !hasOwn(value, 'constructor') ? Object.keys(value) : keysOfAny(value);
}

function allKeysOfAny(value: unknown): string[] {
  const keys: string[] = [];
  let hasConstructor = false;
  for (const key in value as object) {
    keys.push(key);
    hasConstructor ||= key === 'constructor';
  }
  if (!isOrdinary(value)) {
    // Node's deprecated names for `buffer` and `byteOffset` are enumerable, and lodash leaves them out.
    if (isBuffer(value)) return keys.filter((key) => key !== 'parent' && key !== 'offset');
    if (hasSlots(value)) return withEveryIndex(value, keys);
  }
  if (!hasConstructor || !isObject(value)) return keys;
  return hasOwn(value, 'constructor') && !isPrototype(value) ? keys : withoutConstructor(value, keys);
}

/** Own and inherited enumerable string keys. A `constructor` counts only where it is own data. */
export function allKeysOf(value: unknown): string[] {
  // `Object.keys` takes half the time of a loop, and will do for a literal that has nothing to inherit.
  if ((value as object | undefined)?.constructor !== Object || !isRecord(value)) return allKeysOfAny(value);
  for (const _ in {}) return allKeysOfAny(value);
  return Object.keys(value);
}

/** Own enumerable symbol keys. */
export function symbolsOf(value: unknown): symbol[] {
  if (value == null) return [];
  const symbols = Object.getOwnPropertySymbols(value);
  if (symbols.length === 0) return symbols;
  return symbols.filter((symbol) => Object.prototype.propertyIsEnumerable.call(value, symbol));
}

/** Own and inherited enumerable symbol keys. */
export function allSymbolsOf(value: unknown): symbol[] {
  const symbols: symbol[] = [];
  for (let owner = value; owner; owner = Object.getPrototypeOf(owner)) {
    for (const symbol of symbolsOf(owner)) symbols.push(symbol);
  }
  return symbols;
}

/** `allKeysOf`, and then `allSymbolsOf`. As in lodash, the symbols of an array are left out. */
export function allKeysAndSymbolsOf(value: unknown): (string | symbol)[] {
  const keys: (string | symbol)[] = allKeysOf(value);
  if (!Array.isArray(value)) for (const symbol of allSymbolsOf(value)) keys.push(symbol);
  return keys;
}
