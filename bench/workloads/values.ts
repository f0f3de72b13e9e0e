import { mixedValues, records } from '../data/records.js';
import { numerals } from '../data/text.js';
import type { AnyWorkload } from '../speed/suite.js';
import { on } from './define.js';

export const values: AnyWorkload[] = [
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
  on('toNumber', 'form fields', numerals, (toNumber, batch) => batch.map((text) => toNumber(text))),
  on('parseInt', 'form fields', numerals, (parseInt, batch) => batch.map((text) => parseInt(text))),
  on('add', 'prices', records, (add, orders) => orders.reduce((total, order) => add(total, order.total), 0)),
];
