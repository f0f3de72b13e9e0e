import { parsed } from '../data/random.js';
import { fieldPaths, large, records, type Sample } from '../data/records.js';
import type { AnyWorkload } from '../speed/suite.js';
import { on, sized } from './define.js';

const freshConfig = (sample: Sample): Sample => ({ ...sample, config: parsed(sample.config) });

const freshOverrides = (sample: Sample): Sample => ({ ...sample, overrides: parsed(sample.overrides) });

const joinLists = (a: unknown, b: unknown): unknown => (Array.isArray(a) ? a.concat(b) : undefined);

const DEFAULTS = { status: 'new', currency: 'EUR', note: '', priority: 0, paid: false };

/** The methods of this folder that need no workload: each is one engine call or less, or another's alias. */
export const untimed: string[] = [];

export const workloads: AnyWorkload[] = [
  sized('merge', 'configs into {}', (merge, { config, overrides }) => merge({}, config, overrides)),
  sized('merge', 'config in place', (merge, { config, overrides }) => merge(config, overrides), freshConfig),
  on(
    'merge',
    'patch to records',
    records,
    (merge, orders) =>
      orders.map((order) => merge(order, { paid: true, customer: { address: { city: 'Turin' } } })),
    parsed,
  ),
  sized('mergeWith', 'joining lists', (mergeWith, { config, overrides }) =>
    mergeWith({}, config, overrides, joinLists),
  ),
  sized(
    'defaultsDeep',
    'config',
    (defaultsDeep, { config, overrides }) => defaultsDeep(overrides, config),
    freshOverrides,
  ),
  on('defaults', 'into {}', records, (defaults, orders) =>
    orders.map((order) => defaults({}, order, DEFAULTS)),
  ),
  on(
    'defaults',
    'in place',
    records,
    (defaults, orders) => orders.map((order) => defaults(order, DEFAULTS)),
    parsed,
  ),
  on('assign', 'records', records, (assign, orders) => orders.map((order) => assign({}, DEFAULTS, order))),
  on('assign', 'dictionary', large, (assign, { byReference }) => assign({}, byReference)),
  on('assignIn', 'records', records, (assignIn, orders) =>
    orders.map((order) => assignIn({}, DEFAULTS, order)),
  ),
  on('assignIn', 'dictionary', large, (assignIn, { byReference }) => assignIn({}, byReference)),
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
  sized('get', 'every setting', (get, { config, paths }) => paths.map((path) => get(config, path))),
  on('get', 'more paths than a cache holds', fieldPaths, (get, { byReference, paths }) =>
    paths.map((path) => get(byReference, path)),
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
  sized('set', 'building a config', (set, { paths }) =>
    paths.reduce((config, path, index) => set(config, path, index), {}),
  ),
  on(
    'unset',
    'path',
    records,
    (unset, orders) => [orders.map((order) => unset(order, 'customer.address.postcode')), orders],
    parsed,
  ),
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
  on('keys', 'records', records, (keys, orders) => orders.map((order) => keys(order))),
  on('keys', 'dictionary', large, (keys, { byReference }) => keys(byReference)),
].flat();
