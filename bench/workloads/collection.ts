import type { Order, Sample } from '../data/records.js';
import type { AnyWorkload } from '../speed/suite.js';
import { sized } from './define.js';

const middle = ({ orders }: Sample): Order => orders[orders.length >> 1];

/** The methods of this folder that need no workload: each is one engine call or less, or another's alias. */
export const untimed: string[] = [];

export const workloads: AnyWorkload[] = [
  sized('map', 'function', (map, { orders }) => map(orders, (order) => order.total * order.quantity)),
  sized('map', 'key', (map, { orders }) => map(orders, 'reference')),
  sized('filter', 'function', (filter, { orders }) => filter(orders, (order) => order.total > 250)),
  sized('filter', 'pattern', (filter, { orders }) => filter(orders, { status: 'shipped', paid: true })),
  sized('find', 'function', (find, sample) => {
    const { id } = middle(sample);
    return find(sample.orders, (order) => order.id === id);
  }),
  sized('find', 'pattern', (find, sample) => find(sample.orders, { id: middle(sample).id })),
  sized('some', 'function', (some, { orders }) => some(orders, (order) => order.total < 0)),
  sized('some', 'pair', (some, { orders }) => some(orders, ['status', 'lost'])),
  sized('forEach', 'array', (forEach, { orders }) => {
    let units = 0;
    forEach(orders, (order) => void (units += order.quantity));
    return units;
  }),
  sized('forEach', 'object', (forEach, { byReference }) => {
    let units = 0;
    forEach(byReference, (order) => void (units += order.quantity));
    return units;
  }),
  sized('reduce', 'array', (reduce, { orders }) => reduce(orders, (total, order) => total + order.total, 0)),
  sized('includes', 'strings', (includes, { names, otherNames }) => includes(names, otherNames.at(-1))),
  sized('includes', 'numbers', (includes, { ids, otherIds }) => includes(ids, otherIds.at(-1))),
  sized('groupBy', 'function', (groupBy, { orders }) => groupBy(orders, (order) => order.customer.id)),
  sized('groupBy', 'key', (groupBy, { orders }) => groupBy(orders, 'status')),
  sized('sortBy', 'function', (sortBy, { orders }) => sortBy(orders, (order) => order.total)),
  sized('sortBy', 'string key', (sortBy, { orders }) => sortBy(orders, 'createdAt')),
  sized('sortBy', 'two paths', (sortBy, { orders }) => sortBy(orders, ['status', 'customer.name'])),
  sized('orderBy', 'function', (orderBy, { orders }) => orderBy(orders, (order) => order.createdAt, 'desc')),
  sized('orderBy', 'two keys', (orderBy, { orders }) =>
    orderBy(orders, ['status', 'total'], ['asc', 'desc']),
  ),
].flat();
