import { lazy, parsed } from '../data/random.js';
import { fieldPaths, records, small } from '../data/records.js';
import type { AnyWorkload } from '../speed/suite.js';
import { on, sized } from './define.js';

const keyLists = lazy(() => small().map(({ paths }) => parsed(paths.map((path) => path.split('.')))));

const increment = (count: number): number => count + 1;

/** The methods that read or write at a path. */
export const paths: AnyWorkload[] = [
  on('get', 'literal paths', records, (get, orders) =>
    orders.map((order) => [
      get(order, 'status'),
      get(order, 'customer.address.city'),
      get(order, 'lines[1].price', 0),
    ]),
  ),
  on('get', 'array paths', records, (get, orders) =>
    orders.map((order) => get(order, ['customer', 'address', 'city'])),
  ),
  sized('get', 'every setting', (get, { config, paths: all }) => all.map((path) => get(config, path))),
  on('get', 'more paths than a cache holds', fieldPaths, (get, { byReference, paths: all }) =>
    all.map((path) => get(byReference, path)),
  ),
  on('has', 'key', records, (has, orders) => orders.map((order) => has(order, 'note'))),
  on('has', 'path', records, (has, orders) => orders.map((order) => has(order, 'customer.address.city'))),
  on(
    'set',
    'literal path',
    records,
    (set, orders) => orders.map((order) => set(order, 'customer.address.city', 'Turin')),
    parsed,
  ),
  sized('set', 'building a config', (set, { paths: all }) =>
    all.reduce((config, path, index) => set(config, path, index), {}),
  ),
  on(
    'unset',
    'path',
    records,
    (unset, orders) => [orders.map((order) => unset(order, 'customer.address.postcode')), orders],
    parsed,
  ),
  on('get', 'missing, with a fallback', records, (get, orders) =>
    orders.map((order) => get(order, 'delivery.window.start', 'any time')),
  ),
  on('has', 'array path', records, (has, orders) => orders.map((order) => has(order, ['lines', 1, 'sku']))),
  on('hasIn', 'path', records, (hasIn, orders) =>
    orders.map((order) => hasIn(order, 'customer.address.city')),
  ),
  on('at', 'paths', records, (at, orders) =>
    orders.map((order) => at(order as never, ['id', 'customer.name', 'lines[0].sku'])),
  ),
  on('invoke', 'path', records, (invoke, orders) =>
    orders.map((order) => invoke(order, 'customer.name.indexOf', ' ')),
  ),
  on('result', 'key', records, (result, orders) => orders.map((order) => result(order, 'status'))),
  on('result', 'path, with a fallback', records, (result, orders) =>
    orders.map((order) => result(order, 'customer.address.city', 'unknown')),
  ),
  on('set', 'key', records, (set, orders) => orders.map((order) => set(order, 'status', 'paid')), parsed),
  on(
    'set',
    'array path',
    records,
    (set, orders) => orders.map((order) => set(order, ['lines', 0, 'price'], 9.5)),
    parsed,
  ),
  on('set', 'building from array paths', keyLists, (set, lists) =>
    lists.reduce((config, path, index) => set(config, path, index), {}),
  ),
  on('setWith', 'numeric keys', records, (setWith, orders) =>
    orders.reduce(
      (totals, { status, quantity, total }) => setWith(totals, [status, quantity], total, Object),
      {},
    ),
  ),
  on(
    'update',
    'path',
    records,
    (update, orders) => orders.map((order) => update(order, 'lines[0].price', increment)),
    parsed,
  ),
  on('updateWith', 'counting', records, (updateWith, orders) =>
    orders.reduce(
      (counts, { status, quantity }) =>
        updateWith(counts, [status, quantity], (count = 0) => count + 1, Object),
      {},
    ),
  ),
].flat();
