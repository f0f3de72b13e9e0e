import { isSymbol } from '@dashlet/tag';
import { joinDeep } from './joinDeep.js';

/** `toText` for a value that is no array, except that `null` and `undefined` are spelled out. */
export function leafText(value: unknown): string {
  if (isSymbol(value)) return Symbol.prototype.toString.call(value);
  // `+` asks an object for `valueOf` first, which `String()` does not.
  const text = value + '';
  return text === '0' && Object.is(Number(value), -0) ? '-0' : text;
}

function itemText(item: unknown): string {
  if (Array.isArray(item)) throw new TypeError('Cannot convert a circular array to a string');
  return leafText(item);
}

/** Converts any value to a string. `null` and `undefined` give `''`, and -0 keeps its sign. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' && value) return `${value}`;
  if (value == null) return '';
  return Array.isArray(value) ? joinDeep(value, Array.isArray, itemText) : leafText(value);
}
