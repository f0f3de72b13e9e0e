import { records, small, type Order, type Sample } from '../data/records.js';
import type { AnyWorkload } from '../speed/suite.js';
import { on, sized } from './define.js';

const middle = ({ orders }: Sample): Order => orders[orders.length >> 1];
const isDear = (order: Order): boolean => order.total > 250;
const isText = (value: unknown): boolean => typeof value === 'string';

/** The methods of this folder that need no workload: each is one engine call or less, or another's alias. */
export const untimed: string[] = ['each', 'eachRight'];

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
  sized('orderBy', 'turning a sorted list round', (orderBy, { orders }) => orderBy(orders, 'id', 'desc')),
  sized('orderBy', 'two keys', (orderBy, { orders }) =>
    orderBy(orders, ['status', 'total'], ['asc', 'desc']),
  ),

  // Objects come in two kinds: tables with a key for each record, and the records themselves, of mixed shapes.
  sized('map', 'object', (map, { byReference }) => map(byReference, (order) => order.total)),
  on('map', 'fields', records, (map, orders) =>
    orders.map((order) => map(order, (value, key) => (value ? key : ''))),
  ),
  sized('filter', 'object', (filter, { byReference }) => filter(byReference, isDear)),
  on('filter', 'fields', records, (filter, orders) => orders.map((order) => filter(order, isText))),
  sized('reduce', 'object', (reduce, { byReference }) =>
    reduce(byReference, (total, order) => total + order.total, 0),
  ),
  on('reduce', 'fields', records, (reduce, orders) =>
    orders.map((order) => reduce(order, (count, value) => (value ? count + 1 : count), 0)),
  ),
  on('reduce', 'no initial value', small, (reduce, { totals }) =>
    reduce(totals, (sum, total) => sum + total),
  ),
  sized('includes', 'object', (includes, sample) => includes(sample.byReference, sample.sameOrders[0])),
  on('includes', 'fields', records, (includes, orders) =>
    orders.filter((order) => includes(order as unknown as Record<string, unknown>, 'shipped')),
  ),
  on('includes', 'text', records, (includes, orders) =>
    orders.filter((order) => includes(order.customer.name, 'an')),
  ),
  on('includes', 'from an index', small, (includes, { names }) => includes(names, names[0], 1)),
  sized('find', 'object', (find, { byReference }) => find(byReference, (order) => order.total > 490)),
  on('find', 'from an index', small, (find, { orders }) => find(orders, isDear, 3)),
  sized('findLast', 'function', (findLast, sample) => {
    const { id } = middle(sample);
    return findLast(sample.orders, (order) => order.id === id);
  }),
  on('findLast', 'object', small, (findLast, { byReference }) => findLast(byReference, isDear)),
  on('findLast', 'from an index', small, (findLast, { orders }) => findLast(orders, { status: 'new' }, -3)),
  on('some', 'object', small, (some, { byReference }) => some(byReference, (order) => order.total > 490)),
  sized('every', 'function', (every, { orders }) => every(orders, (order) => order.quantity > 0)),
  on('every', 'object', small, (every, { byReference }) => every(byReference, 'reference')),
  sized('reject', 'function', (reject, { orders }) => reject(orders, (order) => order.total > 250)),
  on('reject', 'object', small, (reject, { byReference }) => reject(byReference, 'paid')),
  sized('partition', 'function', (partition, { orders }) => partition(orders, (order) => order.total > 250)),
  on('partition', 'object', small, (partition, { byReference }) => partition(byReference, 'paid')),
  sized('forEachRight', 'array', (forEachRight, { orders }) => {
    let units = 0;
    forEachRight(orders, (order) => void (units += order.quantity));
    return units;
  }),
  on('forEachRight', 'object', small, (forEachRight, { byReference }) => {
    let units = 0;
    forEachRight(byReference, (order) => void (units += order.quantity));
    return units;
  }),
  sized('reduceRight', 'array', (reduceRight, { orders }) =>
    reduceRight(orders, (units, order) => units + order.quantity, 0),
  ),
  on('reduceRight', 'object', small, (reduceRight, { byReference }) =>
    reduceRight(byReference, (units, order) => units + order.quantity, 0),
  ),
  on('groupBy', 'object', small, (groupBy, { byReference }) => groupBy(byReference, 'status')),
  sized('keyBy', 'id', (keyBy, { orders }) => keyBy(orders, 'id')),
  sized('keyBy', 'function', (keyBy, { orders }) => keyBy(orders, (order) => order.reference)),
  on('keyBy', 'object', small, (keyBy, { byReference }) => keyBy(byReference, 'customer.name')),
  sized('countBy', 'key', (countBy, { orders }) => countBy(orders, 'status')),
  on('countBy', 'object', small, (countBy, { byReference }) => countBy(byReference, isDear)),
  on('sortBy', 'object', small, (sortBy, { byReference }) => sortBy(byReference, 'total')),
  sized('sortBy', 'no key', (sortBy, { names }) => sortBy(names)),
  sized('sortBy', 'optional key', (sortBy, { orders }) => sortBy(orders, 'note')),
  on('orderBy', 'object', small, (orderBy, { byReference }) => orderBy(byReference, 'total', 'desc')),
  sized('flatMap', 'function', (flatMap, { orders }) => flatMap(orders, (order) => order.lines)),
  on('flatMap', 'object', small, (flatMap, { byReference }) => flatMap(byReference, 'tags')),
  sized('flatMapDeep', 'function', (flatMapDeep, { orders }) =>
    flatMapDeep(orders, (order) => [order.status, [order.tags]]),
  ),
  on('flatMapDeep', 'object', small, (flatMapDeep, { byReference }) => flatMapDeep(byReference, 'tags')),
  sized('flatMapDepth', 'two levels', (flatMapDepth, { orders }) =>
    flatMapDepth(orders, (order) => [order.status, order.tags], 2),
  ),
  on('flatMapDepth', 'object', small, (flatMapDepth, { byReference }) => flatMapDepth(byReference, 'tags')),
  sized('invokeMap', 'name', (invokeMap, { names }) => invokeMap(names, 'toUpperCase')),
  on('invokeMap', 'object, path and argument', small, (invokeMap, { byReference }) =>
    invokeMap(byReference, 'tags.includes', 'new'),
  ),
  on('size', 'arrays', records, (size, orders) => orders.map((order) => size(order.tags))),
  on('size', 'objects', records, (size, orders) => orders.map((order) => size(order))),
  on('size', 'text', records, (size, orders) => orders.map((order) => size(order.customer.name))),
  on('sample', 'array', records, (sample, orders) => orders.filter((order) => sample(order.lines)).length),
  on('sample', 'text', records, (sample, orders) => orders.filter((order) => sample(order.reference)).length),
  on('sample', 'object', small, (sample, { byReference }) => typeof sample(byReference)),
  sized('sampleSize', 'five', (sampleSize, { orders }) => sampleSize(orders, 5).length),
  on('sampleSize', 'object', small, (sampleSize, { byReference }) => sampleSize(byReference, 3).length),
  sized('shuffle', 'array', (shuffle, { orders }) => shuffle(orders).length),
  on('shuffle', 'object', small, (shuffle, { byReference }) => shuffle(byReference).length),

  ...(['orders', 'byReference'] as const).flatMap((field) => {
    const kind = field === 'orders' ? 'array' : 'object';
    return [
      on('compactMap', kind, small, (compactMap, sample) => compactMap(sample[field], 'note')),
      on('filterBy', kind, small, (filterBy, sample) => filterBy(sample[field], 'total', 250, 'gt')),
      on('findBy', kind, small, (findBy, sample) => findBy(sample[field], 'status', 'returned')),
      on('findWhere', kind, small, (findWhere, sample) => findWhere(sample[field], { status: 'returned' })),
      on('nest', kind, small, (nest, sample) => nest(sample[field], 'status', 'paid')),
      on('none', kind, small, (none, sample) => none(sample[field], { status: 'lost' })),
      on('pluck', kind, small, (pluck, sample) => pluck(sample[field], 'customer.name')),
      on('reductions', kind, small, (reductions, sample) =>
        reductions(sample[field], (sum, order) => sum + order.total, 0),
      ),
      on('reductionsRight', kind, small, (reductionsRight, sample) =>
        reductionsRight(sample[field], (sum, order) => sum + order.total, 0),
      ),
      on('where', kind, small, (where, sample) => where(sample[field], { status: 'new', paid: true })),
    ];
  }),
].flat();
