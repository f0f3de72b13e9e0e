import { prunedRecords, records } from '../data/records.js';
import { smallRich } from '../data/rich.js';
import type { AnyWorkload } from '../speed/suite.js';
import { on, sized } from './define.js';

/** The methods that list or visit an object's properties. Each runs on records, and most on dictionaries too. */
export const walking: AnyWorkload[] = [
  on('keys', 'records', records, (keys, orders) => orders.map((order) => keys(order))),
  sized('keys', 'dictionary', (keys, { byReference }) => keys(byReference)),
  on('keysIn', 'records', records, (keysIn, orders) => orders.map((order) => keysIn(order))),
  sized('keysIn', 'dictionary', (keysIn, { byReference }) => keysIn(byReference)),
  on('values', 'records', records, (values, orders) => orders.map((order) => values(order))),
  on('values', 'records with a key deleted', prunedRecords, (values, orders) =>
    orders.map((order) => values(order)),
  ),
  sized('values', 'dictionary', (values, { byReference }) => values(byReference)),
  on('valuesIn', 'records', records, (valuesIn, orders) => orders.map((order) => valuesIn(order))),
  sized('valuesIn', 'dictionary', (valuesIn, { byReference }) => valuesIn(byReference)),
  on('toPairs', 'records', records, (toPairs, orders) => orders.map((order) => toPairs(order))),
  sized('toPairs', 'dictionary', (toPairs, { byReference }) => toPairs(byReference)),
  on('toPairs', 'Maps', smallRich, (toPairs, { orders }) => orders.map(({ lines }) => toPairs(lines))),
  on('toPairsIn', 'records', records, (toPairsIn, orders) => orders.map((order) => toPairsIn(order))),
  sized('toPairsIn', 'dictionary', (toPairsIn, { byReference }) => toPairsIn(byReference)),
  on('functions', 'records', records, (functions, orders) => orders.map((order) => functions(order))),
  on('functionsIn', 'records', records, (functionsIn, orders) => orders.map((order) => functionsIn(order))),
  on('forOwn', 'records', records, (forOwn, orders) => {
    let size = 0;
    for (const order of orders)
      forOwn(order, (value, key) => void (size += typeof value === 'string' ? value.length : key.length));
    return size;
  }),
  on('forOwn', 'records with a key deleted', prunedRecords, (forOwn, orders) => {
    let size = 0;
    for (const order of orders) forOwn(order, (_, key) => void (size += key.length));
    return size;
  }),
  sized('forOwn', 'dictionary', (forOwn, { byReference }) => {
    let total = 0;
    forOwn(byReference, (order) => void (total += order.quantity));
    return total;
  }),
  on('forOwnRight', 'records', records, (forOwnRight, orders) => {
    let size = 0;
    for (const order of orders)
      forOwnRight(
        order,
        (value, key) => void (size += typeof value === 'string' ? value.length : key.length),
      );
    return size;
  }),
  on('forIn', 'records', records, (forIn, orders) => {
    let size = 0;
    for (const order of orders)
      forIn(order, (value, key) => void (size += typeof value === 'string' ? value.length : key.length));
    return size;
  }),
  sized('forIn', 'dictionary', (forIn, { byReference }) => {
    let total = 0;
    forIn(byReference, (order) => void (total += order.quantity));
    return total;
  }),
  on('forInRight', 'records', records, (forInRight, orders) => {
    let size = 0;
    for (const order of orders)
      forInRight(order, (value, key) => void (size += typeof value === 'string' ? value.length : key.length));
    return size;
  }),
  sized('findKey', 'function', (findKey, { byReference }) =>
    findKey(byReference, (order) => order.total > 495),
  ),
  sized('findKey', 'pattern', (findKey, { byReference }) =>
    findKey(byReference, { status: 'returned', paid: false }),
  ),
  sized('findLastKey', 'function', (findLastKey, { byReference }) =>
    findLastKey(byReference, (order) => order.total > 495),
  ),
  sized('maxKeyBy', 'function', (maxKeyBy, { byReference }) =>
    maxKeyBy(byReference, (key) => byReference[key].total),
  ),
  sized('minKeyBy', 'function', (minKeyBy, { byReference }) =>
    minKeyBy(byReference, (key) => byReference[key].total),
  ),
  sized('transform', 'object', (transform, { byReference }) =>
    transform(byReference, (paid: string[], order, key) => void (order.paid && paid.push(key)), []),
  ),
  sized('transform', 'array', (transform, { orders }) =>
    transform(
      orders,
      (counts: Record<string, number>, { status }) => void (counts[status] = (counts[status] ?? 0) + 1),
      {},
    ),
  ),
].flat();
