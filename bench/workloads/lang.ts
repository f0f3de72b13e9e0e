import { mixedValues, records } from '../data/records.js';
import { numerals } from '../data/text.js';
import type { AnyWorkload } from '../speed/suite.js';
import { on, sized } from './define.js';

const redact = (_: unknown, key: unknown): unknown => (key === 'postcode' ? '***' : undefined);

/** The methods of this folder that need no workload: each is one engine call or less, or another's alias. */
export const untimed: string[] = [];

export const workloads: AnyWorkload[] = [
  on('clone', 'records', records, (clone, orders) => orders.map((order) => clone(order))),
  sized('clone', 'array', (clone, { orders }) => clone(orders)),
  sized('cloneDeep', 'records', (cloneDeep, { orders }) => cloneDeep(orders)),
  sized('cloneDeep', 'config', (cloneDeep, { config }) => cloneDeep(config)),
  sized('cloneDeepWith', 'records', (cloneDeepWith, { orders }) => cloneDeepWith(orders, redact)),
  sized('isEqual', 'equal records', (isEqual, { orders, sameOrders }) => isEqual(orders, sameOrders)),
  sized('isEqual', 'one edit', (isEqual, { orders, editedOrders }) => isEqual(orders, editedOrders)),
  sized('isEqual', 'config', (isEqual, { config, sameConfig }) => isEqual(config, sameConfig)),
  on('isMatch', 'flat', records, (isMatch, orders) =>
    orders.map((order) => isMatch(order, { status: 'new', paid: true })),
  ),
  on('isMatch', 'nested', records, (isMatch, orders) =>
    orders.map((order) => isMatch(order, { customer: { address: { city: 'Lyon' } } })),
  ),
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
].flat();
