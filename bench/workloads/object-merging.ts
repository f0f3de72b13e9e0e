import { parsed } from '../data/random.js';
import { large, records, type Sample } from '../data/records.js';
import { smallRich } from '../data/rich.js';
import type { AnyWorkload } from '../speed/suite.js';
import { on, sized } from './define.js';

const freshConfig = (sample: Sample): Sample => ({ ...sample, config: parsed(sample.config) });

const freshOverrides = (sample: Sample): Sample => ({ ...sample, overrides: parsed(sample.overrides) });

const joinLists = (a: unknown, b: unknown): unknown => (Array.isArray(a) ? a.concat(b) : undefined);

const DEFAULTS = { status: 'new', currency: 'EUR', note: '', priority: 0, paid: false };

const keepCurrent = (current: unknown, incoming: unknown): unknown => current ?? incoming;

const BEHAVIOUR = { describe: (): string => 'order' };

/** The methods that copy sources into an object. */
export const merging: AnyWorkload[] = [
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
  on('merge', 'rich records', smallRich, (merge, { orders, editedOrders }) =>
    orders.map((order, index) => merge({}, order, editedOrders[index])),
  ),
  on('mergeWith', 'rich records', smallRich, (mergeWith, { orders, editedOrders }) =>
    orders.map((order, index) => mergeWith({}, order, editedOrders[index], joinLists)),
  ),
  on('defaultsDeep', 'rich records', smallRich, (defaultsDeep, { orders }) =>
    orders.map((order) => defaultsDeep({ note: 'gift' }, order, DEFAULTS)),
  ),
  on('assignWith', 'records', records, (assignWith, orders) =>
    orders.map((order) => assignWith({}, order, DEFAULTS, keepCurrent)),
  ),
  on('assignInWith', 'records', records, (assignInWith, orders) =>
    orders.map((order) => assignInWith({}, order, DEFAULTS, keepCurrent)),
  ),
  on('create', 'with properties', records, (create, orders) =>
    orders.map((order) => create(BEHAVIOUR, order)),
  ),
].flat();
