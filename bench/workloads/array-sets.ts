import { large, medium, small, type Order, type Sample } from '../data/records.js';
import type { AnyWorkload } from '../speed/suite.js';
import { on, sized } from './define.js';

const sameId = (a: Order, b: Order): boolean => a.id === b.id;

/** Copies the lists that a mutator changes. */
export const freshLists = (sample: Sample): Sample => ({
  ...sample,
  ids: [...sample.ids],
  names: [...sample.names],
  orders: [...sample.orders],
});

/** As `sized`, for a method that compares every pair. */
const paired: typeof sized = (method, name, run, fresh) => [
  on(method, `${name}, small`, small, run, fresh),
  on(method, `${name}, 200 records`, medium, run, fresh),
];

/** The methods that treat lists as sets. */
export const setWorkloads: AnyWorkload[] = [
  sized('uniq', 'numbers', (uniq, { ids }) => uniq(ids)),
  sized('uniq', 'strings', (uniq, { names }) => uniq(names)),
  sized('uniq', 'prices', (uniq, { totals }) => uniq(totals)),
  on('uniqBy', 'few distinct keys', medium, (uniqBy, { orders }) => uniqBy(orders, 'quantity')),
  on('difference', 'many from three', large, (difference, { names, otherNames }) =>
    difference(names.slice(0, 3), otherNames),
  ),
  on('intersection', 'three with many', large, (intersection, { names, otherNames }) =>
    intersection(names.slice(0, 3), otherNames),
  ),
  sized('uniqBy', 'function', (uniqBy, { orders }) => uniqBy(orders, (order) => order.customer.id)),
  sized('uniqBy', 'path', (uniqBy, { orders }) => uniqBy(orders, 'customer.name')),
  paired('uniqWith', 'function', (uniqWith, { orders }) =>
    uniqWith(orders, (a, b) => a.customer.id === b.customer.id),
  ),
  sized('duplicates', 'strings', (duplicates, { names }) => duplicates(names)),
  sized('duplicates', 'path', (duplicates, { orders }) => duplicates(orders, 'customer.id')),
  sized('union', 'strings', (union, { names, otherNames }) => union(names, otherNames)),
  sized('union', 'numbers', (union, { ids, otherIds }) => union(ids, otherIds)),
  sized('unionBy', 'key', (unionBy, { orders, otherOrders }) => unionBy(orders, otherOrders, 'id')),
  paired('unionWith', 'function', (unionWith, { orders, otherOrders }) =>
    unionWith(orders, otherOrders, sameId),
  ),
  sized('difference', 'strings', (difference, { names, otherNames }) => difference(names, otherNames)),
  sized('difference', 'numbers', (difference, { ids, otherIds }) => difference(ids, otherIds)),
  sized('differenceBy', 'key', (differenceBy, { orders, otherOrders }) =>
    differenceBy(orders, otherOrders, 'id'),
  ),
  paired('differenceWith', 'function', (differenceWith, { orders, otherOrders }) =>
    differenceWith(orders, otherOrders, sameId),
  ),
  sized('without', 'one string', (without, { names }) => without(names, names[3])),
  sized('without', 'three numbers', (without, { ids }) => without(ids, ids[1], ids[4], ids[7])),
  sized('intersection', 'strings', (intersection, { names, otherNames }) => intersection(names, otherNames)),
  sized('intersection', 'numbers', (intersection, { ids, otherIds }) => intersection(ids, otherIds)),
  sized('intersectionBy', 'key', (intersectionBy, { orders, otherOrders }) =>
    intersectionBy(orders, otherOrders, 'id'),
  ),
  paired('intersectionWith', 'function', (intersectionWith, { orders, otherOrders }) =>
    intersectionWith(orders, otherOrders, sameId),
  ),
  sized('xor', 'numbers', (xor, { ids, otherIds }) => xor(ids, otherIds)),
  sized('xor', 'strings', (xor, { names, otherNames }) => xor(names, otherNames)),
  sized('xorBy', 'key', (xorBy, { orders, otherOrders }) => xorBy(orders, otherOrders, 'id')),
  paired('xorWith', 'function', (xorWith, { orders, otherOrders }) => xorWith(orders, otherOrders, sameId)),
  sized('pull', 'one string', (pull, { names }) => pull(names, names[3]), freshLists),
  sized('pullAll', 'numbers', (pullAll, { ids, otherIds }) => pullAll(ids, otherIds), freshLists),
  sized(
    'pullAllBy',
    'key',
    (pullAllBy, { orders, otherOrders }) => pullAllBy(orders, otherOrders, 'id'),
    freshLists,
  ),
  paired(
    'pullAllWith',
    'function',
    (pullAllWith, { orders, otherOrders }) => pullAllWith(orders, otherOrders, sameId),
    freshLists,
  ),
].flat();
