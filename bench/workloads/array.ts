import { medium, small, type Order } from '../data/records.js';
import type { AnyWorkload } from '../speed/suite.js';
import { on, sized } from './define.js';

const sameId = (a: Order, b: Order): boolean => a.id === b.id;

/** The methods of this folder that need no workload: each is one engine call or less, or another's alias. */
export const untimed: string[] = [];

export const workloads: AnyWorkload[] = [
  sized('chunk', 'records', (chunk, { orders }) => chunk(orders, 4)),
  sized('zip', 'two lists', (zip, { names, totals }) => zip(names, totals)),
  sized('flatten', 'tags', (flatten, { tagLists }) => flatten(tagLists)),
  sized('flattenDeep', 'four levels', (flattenDeep, { nested }) => flattenDeep(nested)),
  sized('uniq', 'numbers', (uniq, { ids }) => uniq(ids)),
  sized('uniq', 'strings', (uniq, { names }) => uniq(names)),
  sized('uniqBy', 'function', (uniqBy, { orders }) => uniqBy(orders, (order) => order.customer.id)),
  sized('uniqBy', 'path', (uniqBy, { orders }) => uniqBy(orders, 'customer.name')),
  sized('union', 'strings', (union, { names, otherNames }) => union(names, otherNames)),
  sized('difference', 'strings', (difference, { names, otherNames }) => difference(names, otherNames)),
  sized('xor', 'numbers', (xor, { ids, otherIds }) => xor(ids, otherIds)),
  sized('xorBy', 'key', (xorBy, { orders, otherOrders }) => xorBy(orders, otherOrders, 'id')),
  on('xorWith', 'function, small', small, (xorWith, { orders, otherOrders }) =>
    xorWith(orders, otherOrders, sameId),
  ),
  on('xorWith', 'function, 200 records', medium, (xorWith, { orders, otherOrders }) =>
    xorWith(orders, otherOrders, sameId),
  ),
].flat();
