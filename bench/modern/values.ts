import { lazy } from '../data/random.js';
import { large, small, type Order } from '../data/records.js';
import { accented, identifiers, sentences } from '../data/text.js';
import type { AnyWorkload } from '../speed/suite.js';
import { on, sized } from '../workloads/define.js';

/** Each record beside a shallow copy, of which every fourth has a change, as a component's props would be. */
const renders = lazy(() =>
  small().map(({ orders }) =>
    orders.map((order, index) => [
      { ...order },
      { ...order, paid: index % 4 === 0 ? !order.paid : order.paid },
    ]),
  ),
);

const results = lazy(() =>
  small().map(({ orders }) =>
    orders.flatMap((order) => [order, order.id, order.note, Promise.resolve(order)]),
  ),
);

const priceOf = (total: number, status: string): string => `${status} ${total.toFixed(2)}`;

export const workloads: AnyWorkload[] = [
  on(
    'isShallowEqual',
    'props',
    renders,
    (isShallowEqual, pairs) => pairs.filter(([a, b]) => isShallowEqual(a, b)).length,
  ),
  on(
    'isPromise',
    'mixed results',
    results,
    (isPromise, values) => values.filter((value) => isPromise(value)).length,
  ),
  on(
    'isNotNil',
    'mixed results',
    results,
    (isNotNil, values) => values.filter((value) => isNotNil(value)).length,
  ),
  on('invariant', 'holds', large, (invariant: (condition: unknown, message: string) => void, { orders }) => {
    for (const order of orders) invariant(order.quantity > 0, 'An order has items');
    return orders.length;
  }),
  [1000, 20].map((maxSize) =>
    on('memoizeArgs', `two arguments, ${maxSize} kept`, large, (memoizeArgs, { orders }) => {
      const price = memoizeArgs(priceOf, { maxSize });
      return orders.map((order) => price(order.quantity, order.status));
    }),
  ),
  on('memoizeOne', 'mostly the same', large, (memoizeOne, { orders }) => {
    const price = memoizeOne(priceOf);
    return orders.map((_, index) => price(orders[index >> 3].total, 'new'));
  }),
  sized('compareBy', 'two rules', (compareBy, { orders }) =>
    orders.slice().sort(compareBy<Order>('status', { by: (order) => order.total, order: 'desc' })),
  ),
  on('pipe', 'three steps', small, (pipe, { totals }) =>
    totals.map((total) => pipe(total, (net) => net * 1.2, Math.round, String)),
  ),

  on('dedent', 'a template', small, (dedent, { orders }) =>
    orders.map(
      ({ reference, customer, total }) => dedent`
        Dear ${customer.name},

          Your order ${reference} comes to ${total}.
          Thank you.
      `,
    ),
  ),
  on(
    'dedent',
    'a string',
    lazy(() => sentences().map((lines) => `\n    ${lines.slice(0, 12).join('\n    ')}\n  `)),
    (dedent, text) => dedent(text),
  ),
  on('slugify', 'titles', sentences, (slugify, titles) => titles.map((title) => slugify(title)).length),
  on(
    'slugify',
    'accented titles',
    accented,
    (slugify, titles) => titles.map((title) => slugify(title)).length,
  ),
  on('capitalizeWords', 'titles', sentences, (capitalizeWords, titles) =>
    titles.map((title) => capitalizeWords(title)),
  ),
  on('constantCase', 'identifiers', identifiers, (constantCase, names) =>
    names.map((name) => constantCase(name)),
  ),
  on('sentenceCase', 'identifiers', identifiers, (sentenceCase, names) =>
    names.map((name) => sentenceCase(name)),
  ),

  sized('chunkBy', 'records', (chunkBy, { orders }) => chunkBy(orders, (order) => order.paid)),
  sized('windowed', 'sevens', (windowed, { totals }) => windowed(totals, 7)),
  on('cartesianProduct', 'variants', small, (cartesianProduct, { names, ids }) =>
    cartesianProduct(names, ids, [true, false]),
  ),
  on('combinations', 'pairs', small, (combinations, { names }) => combinations(names, 2)),
  sized('percentile', '95th', (percentile, { totals }) => percentile(totals, 95)),
  sized('variance', 'numbers', (variance, { totals }) => variance(totals)),
  sized('standardDeviation', 'a field', (standardDeviation, { orders }) =>
    standardDeviation(orders, { sample: true, by: (order) => order.total }),
  ),
].flat();
