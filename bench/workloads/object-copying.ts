import { lazy, parsed } from '../data/random.js';
import { large, records, small, type Sample } from '../data/records.js';
import { smallRich } from '../data/rich.js';
import type { AnyWorkload } from '../speed/suite.js';
import { on, sized } from './define.js';

const toCities = ({ orders }: Sample): Record<string, string> =>
  parsed(
    Object.fromEntries(
      orders.map(({ reference, customer }) => [reference, customer.address?.city ?? 'none']),
    ),
  );

const cities = lazy(() => large().map(toCities));

const names = lazy(() =>
  small().map(({ orders }) =>
    parsed(Object.fromEntries(orders.map(({ customer }) => [customer.name, customer.id]))),
  ),
);

const trimmed = (value: unknown): unknown => (typeof value === 'string' ? value.trim() : value);

/** The methods that make a new object from the properties of another. */
export const copying: AnyWorkload[] = [
  on('pick', 'keys', records, (pick, orders) =>
    orders.map((order) => pick(order, ['id', 'status', 'total'])),
  ),
  on('pick', 'paths', records, (pick, orders) => orders.map((order) => pick(order, 'id', 'customer.name'))),
  on('omit', 'keys', records, (omit, orders) => orders.map((order) => omit(order, ['lines', 'note']))),
  on('omit', 'paths', records, (omit, orders) =>
    orders.map((order) => omit(order, 'note', 'customer.address')),
  ),
  sized('pickBy', 'function', (pickBy, { byReference }) => pickBy(byReference, (order) => order.paid)),
  sized('mapValues', 'function', (mapValues, { byReference }) =>
    mapValues(byReference, (order) => order.total),
  ),
  sized('mapValues', 'path', (mapValues, { byReference }) => mapValues(byReference, 'customer.name')),
  on('omit', 'paths in rich records', smallRich, (omit, { orders }) =>
    orders.map((order) => omit(order, 'customer.name')),
  ),
  on('pickBy', 'records, with no test', records, (pickBy, orders) => orders.map((order) => pickBy(order))),
  on('omitBy', 'records', records, (omitBy, orders) =>
    orders.map((order) => omitBy(order, (value) => typeof value === 'object')),
  ),
  sized('omitBy', 'function', (omitBy, { byReference }) => omitBy(byReference, (order) => order.paid)),
  on('mapValues', 'records', records, (mapValues, orders) =>
    orders.map((order) => mapValues(order, trimmed)),
  ),
  on('mapKeys', 'records', records, (mapKeys, orders) =>
    orders.map((order) => mapKeys(order, (_, key) => key.toLowerCase())),
  ),
  sized('mapKeys', 'path', (mapKeys, { byReference }) => mapKeys(byReference, 'id')),
  on('invert', 'names and ids', names, (invert, ids) => invert(ids)),
  on('invert', 'dictionary', cities, (invert, byReference) => invert(byReference)),
  on('invertBy', 'dictionary', cities, (invertBy, byReference) => invertBy(byReference)),
  sized('invertBy', 'function', (invertBy, { byReference }) =>
    invertBy(byReference, (order) => order.status),
  ),
  on('filterKeys', 'records', records, (filterKeys, orders) =>
    orders.map((order) => filterKeys(order, (key) => key.length < 7)),
  ),
  on('rejectKeys', 'records', records, (rejectKeys, orders) =>
    orders.map((order) => rejectKeys(order, (key) => key.endsWith('At'))),
  ),
  on('renameKeys', 'records', records, (renameKeys, orders) =>
    orders.map((order) => renameKeys(order, { id: '_id', total: 'amount' })),
  ),
  sized('mapValuesDeep', 'records', (mapValuesDeep, { orders }) => mapValuesDeep(orders, trimmed)),
  on('mapValuesDeep', 'rich records', smallRich, (mapValuesDeep, { orders }) =>
    mapValuesDeep(orders, trimmed),
  ),
  sized('omitDeep', 'records', (omitDeep, { orders }) => omitDeep(orders, 'id', 'postcode')),
  on('omitDeep', 'rich records', smallRich, (omitDeep, { orders }) => omitDeep(orders, 'id')),
  sized('defaultDict', 'counting', (defaultDict, { orders }) => {
    const counts = defaultDict(0);
    for (const { status } of orders) counts[status]++;
    return { ...counts };
  }),
].flat();
