import { isArguments, isArrayLike, isBuffer, isObject, isTypedArray } from '@dashlet/tag';
import { isIndex } from './indexes.js';

/** Puts every index of a list first, so that holes count as items. */
function withEveryIndex(list: ArrayLike<unknown>, keys: string[]): string[] {
  if (!Array.isArray(list) && !isTypedArray(list) && !isArguments(list)) return keys;
  const { length } = list;
  // Indexes are listed in order, so if the last one is in its place there are no holes.
  if (keys[length - 1] === String(length - 1)) return keys;
  const indexes = Array.from({ length }, (_, index) => String(index));
  return indexes.concat(keys.filter((key) => !isIndex(key, length)));
}

/** Whether an object is the prototype of its own `constructor`, which is then wiring and not data. */
function isPrototype(object: object): boolean {
  const { constructor } = object;
  return typeof constructor === 'function' && constructor.prototype === object;
}

function withoutConstructor(keys: string[]): string[] {
  return keys.filter((key) => key !== 'constructor');
}

/** Own enumerable string keys. Holes in an array count; a prototype's `constructor` does not. */
export function keysOf(value: unknown): string[] {
  if (value == null) return [];
  const keys = Object.keys(value);
  if (isArrayLike(value)) return withEveryIndex(value, keys);
  return isPrototype(value) ? withoutConstructor(keys) : keys;
}

/** Own and inherited enumerable string keys. A `constructor` counts only where it is own data. */
export function allKeysOf(value: unknown): string[] {
  const keys: string[] = [];
  for (const key in value as object) keys.push(key);
  // Node's deprecated names for `buffer` and `byteOffset` are enumerable, and lodash leaves them out.
  if (isBuffer(value)) return keys.filter((key) => key !== 'parent' && key !== 'offset');
  if (isArrayLike(value)) return withEveryIndex(value, keys);
  if (!isObject(value) || !keys.includes('constructor')) return keys;
  const isData = Object.prototype.hasOwnProperty.call(value, 'constructor') && !isPrototype(value);
  return isData ? keys : withoutConstructor(keys);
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
