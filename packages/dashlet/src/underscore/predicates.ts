// Underscore goes by the class string alone, so a proxy of a Map is a Map here, unlike in dashlet's own predicates.
import type { Fields } from './types.js';
import { ownKeys } from './support/walk.js';

export { isTypedArray } from 'dashlet.istypedarray';
export { isArray } from 'dashlet.isarray';
export { isFunction } from 'dashlet.isfunction';
export { isNull } from 'dashlet.isnull';
export { isObject } from 'dashlet.isobject';
export { isUndefined } from 'dashlet.isundefined';

function printsAs(value: unknown, tag: string): boolean {
  return Object.prototype.toString.call(value) === tag;
}

/** Whether a value is a string, boxed or not. */
export function isString(value: unknown): value is string {
  return typeof value === 'string' || printsAs(value, '[object String]');
}

/** Whether a value is a number, boxed or not. NaN is one. */
export function isNumber(value: unknown): value is number {
  return typeof value === 'number' || printsAs(value, '[object Number]');
}

/** Whether a value is a boolean, boxed or not. */
export function isBoolean(value: unknown): value is boolean {
  return typeof value === 'boolean' || (typeof value === 'object' && printsAs(value, '[object Boolean]'));
}

/** Whether a value is a symbol, boxed or not. */
export function isSymbol(value: unknown): value is symbol {
  return printsAs(value, '[object Symbol]');
}

/** Whether a value is a function's `arguments` object. */
export function isArguments(value: unknown): value is IArguments {
  return printsAs(value, '[object Arguments]');
}

/** Whether a value is a date, valid or not. */
export function isDate(value: unknown): value is Date {
  return printsAs(value, '[object Date]');
}

/** Whether a value is a regular expression. */
export function isRegExp(value: unknown): value is RegExp {
  return printsAs(value, '[object RegExp]');
}

/** Whether a value is an error of any class. */
export function isError(value: unknown): value is Error {
  return printsAs(value, '[object Error]');
}

/** Whether a value is a Map. */
export function isMap(value: unknown): value is Map<unknown, unknown> {
  return printsAs(value, '[object Map]');
}

/** Whether a value is a WeakMap. */
export function isWeakMap(value: unknown): value is WeakMap<object, unknown> {
  return printsAs(value, '[object WeakMap]');
}

/** Whether a value is a Set. */
export function isSet(value: unknown): value is Set<unknown> {
  return printsAs(value, '[object Set]');
}

/** Whether a value is a WeakSet. */
export function isWeakSet(value: unknown): value is WeakSet<object> {
  return printsAs(value, '[object WeakSet]');
}

/** Whether a value is an ArrayBuffer. */
export function isArrayBuffer(value: unknown): value is ArrayBuffer {
  return printsAs(value, '[object ArrayBuffer]');
}

/** Whether a value is a DataView. */
export function isDataView(value: unknown): value is DataView {
  return printsAs(value, '[object DataView]');
}

/** Whether a value has the `nodeType` of a DOM element. */
export function isElement(value: unknown): value is { readonly nodeType: 1 } {
  return (value as Fields | null | undefined)?.nodeType === 1;
}

/** Whether a value is NaN, boxed or not. */
export function isNaN(value: unknown): boolean {
  return isNumber(value) && Number.isNaN(Number(value));
}

/** Whether a value is a finite number, or reads as one, as `'12'` does. */
export function isFinite(value: unknown): boolean {
  return (
    !isSymbol(value) && Number.isFinite(+(value as number)) && !Number.isNaN(parseFloat(value as string))
  );
}

/** Whether an array, a string or `arguments` has no items, or anything else no own keys. Every Map and Set is empty. */
export function isEmpty(value: unknown): boolean {
  const length = (value as Fields | null | undefined)?.length;
  const isList =
    typeof length === 'number' && (Array.isArray(value) || isString(value) || isArguments(value));
  return (isList ? length : ownKeys(value).length) === 0;
}
