import { mixedValues, records } from '../data/records.js';
import { smallRich } from '../data/rich.js';
import { numerals } from '../data/text.js';
import type { AnyWorkload } from '../speed/suite.js';
import { on, sized } from './define.js';
import { deepWorkloads } from './lang-deep.js';

const RULES = {
  total: (total: number) => total > 100,
  status: (status: string) => status !== 'returned',
};

/** The methods of this folder that need no workload: each is one engine call or less, or another's alias. */
export const untimed: string[] =
  'eq isArray isFinite isNil isNull isObject isObjectLike isSafeInteger isUndefined'.split(' ');

export const workloads: AnyWorkload[] = [
  deepWorkloads,
  on('isPlainObject', 'mixed values', mixedValues, (isPlainObject, batch) =>
    batch.map((value) => isPlainObject(value)),
  ),
  on('isString', 'mixed values', mixedValues, (isString, batch) => batch.map((value) => isString(value))),
  on('isBoolean', 'mixed values', mixedValues, (isBoolean, batch) => batch.map((value) => isBoolean(value))),
  on('isNumber', 'mixed values', mixedValues, (isNumber, batch) => batch.map((value) => isNumber(value))),
  on('isInteger', 'mixed values', mixedValues, (isInteger, batch) => batch.map((value) => isInteger(value))),
  on('isNaN', 'mixed values', mixedValues, (isNaN, batch) => batch.map((value) => isNaN(value))),
  on('isArguments', 'mixed values', mixedValues, (isArguments, batch) =>
    batch.map((value) => isArguments(value)),
  ),
  on('isFunction', 'mixed values', mixedValues, (isFunction, batch) =>
    batch.map((value) => isFunction(value)),
  ),
  on('isEmpty', 'mixed values', mixedValues, (isEmpty, batch) => batch.map((value) => isEmpty(value))),
  on('isArrayBuffer', 'mixed values', mixedValues, (isArrayBuffer, batch) =>
    batch.map((value) => isArrayBuffer(value)),
  ),
  on('isArrayLike', 'mixed values', mixedValues, (isArrayLike, batch) =>
    batch.map((value) => isArrayLike(value)),
  ),
  on('isArrayLikeObject', 'mixed values', mixedValues, (isArrayLikeObject, batch) =>
    batch.map((value) => isArrayLikeObject(value)),
  ),
  on('isBuffer', 'mixed values', mixedValues, (isBuffer, batch) => batch.map((value) => isBuffer(value))),
  on('isDataView', 'mixed values', mixedValues, (isDataView, batch) =>
    batch.map((value) => isDataView(value)),
  ),
  on('isDate', 'mixed values', mixedValues, (isDate, batch) => batch.map((value) => isDate(value))),
  on('isElement', 'mixed values', mixedValues, (isElement, batch) => batch.map((value) => isElement(value))),
  on('isError', 'mixed values', mixedValues, (isError, batch) => batch.map((value) => isError(value))),
  on('isLength', 'mixed values', mixedValues, (isLength, batch) => batch.map((value) => isLength(value))),
  on('isMap', 'mixed values', mixedValues, (isMap, batch) => batch.map((value) => isMap(value))),
  on('isNative', 'mixed values', mixedValues, (isNative, batch) => batch.map((value) => isNative(value))),
  on('isRegExp', 'mixed values', mixedValues, (isRegExp, batch) => batch.map((value) => isRegExp(value))),
  on('isSet', 'mixed values', mixedValues, (isSet, batch) => batch.map((value) => isSet(value))),
  on('isSymbol', 'mixed values', mixedValues, (isSymbol, batch) => batch.map((value) => isSymbol(value))),
  on('isTypedArray', 'mixed values', mixedValues, (isTypedArray, batch) =>
    batch.map((value) => isTypedArray(value)),
  ),
  on('isWeakMap', 'mixed values', mixedValues, (isWeakMap, batch) => batch.map((value) => isWeakMap(value))),
  on('isWeakSet', 'mixed values', mixedValues, (isWeakSet, batch) => batch.map((value) => isWeakSet(value))),
  on('castArray', 'mixed values', mixedValues, (castArray, batch) =>
    batch.map((value) => castArray(value).length),
  ),
  on('toBoolean', 'mixed values', mixedValues, (toBoolean, batch) => batch.map((value) => toBoolean(value))),
  on('toString', 'mixed values', mixedValues, (toString, batch) => batch.map((value) => toString(value))),
  on('isDate', 'dates', smallRich, (isDate, { orders }) =>
    orders.every(({ createdAt }) => isDate(createdAt)),
  ),
  on('isMap', 'Maps', smallRich, (isMap, { orders }) => orders.every(({ lines }) => isMap(lines))),
  on('conformsTo', 'records', records, (conformsTo, orders) =>
    orders.filter((order) => conformsTo<object>(order, RULES)),
  ),
  on('gt', 'prices', records, (gt, orders) => orders.filter(({ total }) => gt(total, 250))),
  on('gte', 'dates', smallRich, (gte, { orders }) =>
    orders.filter(({ createdAt }) => gte(createdAt, orders[0].createdAt)),
  ),
  on('lt', 'text', records, (lt, orders) => orders.filter(({ createdAt }) => lt(createdAt, '2024-06'))),
  on('lte', 'form fields', numerals, (lte, batch) => batch.filter((text) => lte(text, 100))),
  on('toNumber', 'form fields', numerals, (toNumber, batch) => batch.map((text) => toNumber(text))),
  on('toFinite', 'form fields', numerals, (toFinite, batch) => batch.map((text) => toFinite(text))),
  on('toInteger', 'form fields', numerals, (toInteger, batch) => batch.map((text) => toInteger(text))),
  on('toLength', 'form fields', numerals, (toLength, batch) => batch.map((text) => toLength(text))),
  on('toSafeInteger', 'form fields', numerals, (toSafeInteger, batch) =>
    batch.map((text) => toSafeInteger(text)),
  ),
  on('toInteger', 'prices', records, (toInteger, orders) => orders.map(({ total }) => toInteger(total))),
  on('toString', 'numbers', records, (toString, orders) => orders.map(({ id }) => toString(id))),
  on('toString', 'lists', records, (toString, orders) => orders.map(({ tags }) => toString(tags))),
  sized('toArray', 'array', (toArray, { orders }) => toArray(orders)),
  sized('toArray', 'object', (toArray, { byReference }) => toArray(byReference)),
  on('toArray', 'Sets and Maps', smallRich, (toArray, { orders }) =>
    orders.map(({ tags, lines }) => [toArray(tags), toArray(lines)]),
  ),
  on('toArray', 'text', records, (toArray, orders) => orders.map(({ reference }) => toArray(reference))),
  on('toPlainObject', 'records', records, (toPlainObject, orders) =>
    orders.map((order) => toPlainObject(order)),
  ),
  on('toPlainObject', 'instances', smallRich, (toPlainObject, { orders }) =>
    orders.map(({ total }) => toPlainObject(total)),
  ),
  on('toObject', 'Maps', smallRich, (toObject, { orders }) => orders.map(({ lines }) => toObject(lines))),
  on('stringify', 'rich records', smallRich, (stringify, { orders }) => stringify(orders)),
].flat();
