// The workloads of the methods that copy and compare.
import { byId } from '../data/lists.js';
import { lazy, times } from '../data/random.js';
import { large, records } from '../data/records.js';
import { largeRich, smallRich } from '../data/rich.js';
import type { AnyWorkload } from '../speed/suite.js';
import { on, sized } from './define.js';

const redact = (_: unknown, key: unknown): unknown => (key === 'postcode' ? '***' : undefined);
const keepDates = (value: unknown): unknown => (value instanceof Date ? value : undefined);
const toTheCent = (a: unknown, b: unknown): boolean | undefined =>
  typeof a === 'number' && typeof b === 'number' ? Math.abs(a - b) < 0.005 : undefined;
const byRegExp = (value: unknown, expected: unknown): boolean | undefined =>
  expected instanceof RegExp ? expected.test(String(value)) : undefined;

/** One input: the fields of 200 rich records, in one list. */
const richFields = lazy(() => largeRich().map(({ orders }) => orders.slice(0, 200).flatMap(Object.values)));

/** One input: two equal buffers of 4,096 samples. */
const signals = lazy(() => [
  times(2, () => Float32Array.from({ length: 4096 }, (_, index) => Math.sin(index))),
]);

/** One input: two equal Sets of 200 records, the second in reverse. */
const selections = lazy(() =>
  large().map(({ orders, sameOrders }) => [
    new Set(orders.slice(0, 200)),
    new Set(sameOrders.slice(0, 200).reverse()),
  ]),
);

/** One input: two equal trees whose nodes each refer to their parent. */
const outlines = lazy(() => {
  const grow = (parent: object | null, depth: number): object => {
    const node = { title: `level ${depth}`, parent, children: [] as object[] };
    if (depth < 4) node.children = times(3, () => grow(node, depth + 1));
    return node;
  };
  return [times(2, () => grow(null, 0))];
});

export const deepWorkloads: AnyWorkload[] = [
  on('clone', 'records', records, (clone, orders) => orders.map((order) => clone(order))),
  sized('clone', 'array', (clone, { orders }) => clone(orders)),
  on('clone', 'records by id', byId, (clone, table) => clone(table)),
  on('clone', 'rich values', richFields, (clone, fields) => fields.map((field) => clone(field))),
  on('cloneWith', 'records', records, (cloneWith, orders) =>
    orders.map((order) => cloneWith(order, keepDates)),
  ),
  on('cloneWith', 'rich values', richFields, (cloneWith, fields) =>
    fields.map((field) => cloneWith(field, keepDates)),
  ),
  sized('cloneDeep', 'records', (cloneDeep, { orders }) => cloneDeep(orders)),
  sized('cloneDeep', 'config', (cloneDeep, { config }) => cloneDeep(config)),
  on('cloneDeep', 'rich records, small', smallRich, (cloneDeep, { orders }) => cloneDeep(orders)),
  on('cloneDeep', 'rich records, large', largeRich, (cloneDeep, { orders }) => cloneDeep(orders)),
  on('cloneDeep', 'typed array', signals, (cloneDeep, [signal]) => cloneDeep(signal)),
  sized('cloneDeepWith', 'records', (cloneDeepWith, { orders }) => cloneDeepWith(orders, redact)),
  on('cloneDeepWith', 'rich records', smallRich, (cloneDeepWith, { orders }) =>
    cloneDeepWith(orders, keepDates),
  ),

  sized('isEqual', 'equal records', (isEqual, { orders, sameOrders }) => isEqual(orders, sameOrders)),
  sized('isEqual', 'one edit', (isEqual, { orders, editedOrders }) => isEqual(orders, editedOrders)),
  sized('isEqual', 'config', (isEqual, { config, sameConfig }) => isEqual(config, sameConfig)),
  on('isEqual', 'unlike scalars', records, (isEqual, orders) =>
    orders.map(
      ({ status, quantity, note }) => isEqual(status, 'new') || isEqual(quantity, 1) || isEqual(note, null),
    ),
  ),
  on('isEqual', 'equal rich records', smallRich, (isEqual, { orders, sameOrders }) =>
    isEqual(orders, sameOrders),
  ),
  on('isEqual', 'rich records, one edit', smallRich, (isEqual, { orders, editedOrders }) =>
    isEqual(orders, editedOrders),
  ),
  on('isEqual', 'typed arrays', signals, (isEqual, [a, b]) => isEqual(a, b)),
  on('isEqual', 'Sets of records', selections, (isEqual, [a, b]) => isEqual(a, b)),
  on('isEqual', 'trees with parents', outlines, (isEqual, [a, b]) => isEqual(a, b)),
  sized('isEqualWith', 'equal records', (isEqualWith, { orders, sameOrders }) =>
    isEqualWith(orders, sameOrders, toTheCent),
  ),
  on('isEqualWith', 'unlike scalars', records, (isEqualWith, orders) =>
    orders.map(({ status }) => isEqualWith(status, 'new', toTheCent)),
  ),
  on('isEqualWith', 'lists of strings', large, (isEqualWith, { names }) =>
    isEqualWith(names, [...names], toTheCent),
  ),
  on('isEqualWith', 'equal rich records', smallRich, (isEqualWith, { orders, sameOrders }) =>
    isEqualWith(orders, sameOrders, toTheCent),
  ),

  on('isMatch', 'flat', records, (isMatch, orders) =>
    orders.map((order) => isMatch(order, { status: 'new', paid: true })),
  ),
  on('isMatch', 'nested', records, (isMatch, orders) =>
    orders.map((order) => isMatch(order, { customer: { address: { city: 'Lyon' } } })),
  ),
  on('isMatch', 'items of a list', records, (isMatch, orders) =>
    orders.map((order) => isMatch(order, { tags: orders[0].tags, lines: [{ sku: 'SKU7' }] })),
  ),
  on('isMatch', 'rich records', smallRich, (isMatch, { orders, sameOrders: [{ createdAt, total }] }) =>
    orders.map((order) => isMatch(order, { createdAt }) || isMatch(order, { total })),
  ),
  on('isMatchWith', 'flat', records, (isMatchWith, orders) =>
    orders.map((order) => isMatchWith(order, { paid: true, status: /^(?:new|packed)$/ }, byRegExp)),
  ),
  on('isMatchWith', 'nested', records, (isMatchWith, orders) =>
    orders.map((order) => isMatchWith(order, { customer: { address: { city: /^L/ } } }, byRegExp)),
  ),
].flat();
