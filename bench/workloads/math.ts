import { records, small } from '../data/records.js';
import type { AnyWorkload } from '../speed/suite.js';
import { on, sized } from './define.js';

/** The methods of this folder that need no workload: each is one engine call or less, or another's alias. */
export const untimed: string[] = [];

export const workloads: AnyWorkload[] = [
  sized('sum', 'prices', (sum, { totals }) => sum(totals)),
  sized('sumBy', 'function', (sumBy, { orders }) => sumBy(orders, (order) => order.total)),
  sized('sumBy', 'key', (sumBy, { orders }) => sumBy(orders, 'quantity')),
  on('add', 'prices', records, (add, orders) => orders.reduce((total, order) => add(total, order.total), 0)),
  on('subtract', 'prices', records, (subtract, orders) =>
    orders.reduce((left, order) => subtract(left, order.total), 1e6),
  ),
  on('multiply', 'prices', records, (multiply, orders) =>
    orders.map((order) => multiply(order.total, order.quantity)),
  ),
  on('divide', 'prices', records, (divide, orders) =>
    orders.map((order) => divide(order.total, order.quantity)),
  ),
  on('round', 'whole', records, (round, orders) => orders.map((order) => round(order.total))),
  on('round', 'cents', records, (round, orders) => orders.map((order) => round(order.total * 1.19, 2))),
  on('floor', 'whole', records, (floor, orders) => orders.map((order) => floor(order.total))),
  on('floor', 'tenths', records, (floor, orders) => orders.map((order) => floor(order.total, 1))),
  on('ceil', 'whole', records, (ceil, orders) => orders.map((order) => ceil(order.total))),
  on('ceil', 'tens', records, (ceil, orders) => orders.map((order) => ceil(order.total, -1))),
  on('clamp', 'two limits', records, (clamp, orders) => orders.map((order) => clamp(order.total, 50, 400))),
  on('clamp', 'upper limit', records, (clamp, orders) => orders.map((order) => clamp(order.quantity, 5))),
  on('inRange', 'two bounds', records, (inRange, orders) =>
    orders.filter((order) => inRange(order.total, 50, 400)),
  ),
  on('inRange', 'one bound', records, (inRange, orders) =>
    orders.filter((order) => inRange(order.quantity, 5)),
  ),
  on(
    'random',
    'whole',
    records,
    (random, orders) => orders.filter((order) => random(1, order.quantity) > 0).length,
  ),
  on(
    'random',
    'floating',
    records,
    (random, orders) => orders.filter((order) => random(order.quantity, true) >= 0).length,
  ),
  sized('max', 'prices', (max, { totals }) => max(totals)),
  on('max', 'text', small, (max, { names }) => max(names)),
  sized('min', 'prices', (min, { totals }) => min(totals)),
  sized('maxBy', 'function', (maxBy, { orders }) => maxBy(orders, (order) => order.total)),
  sized('maxBy', 'text key', (maxBy, { orders }) => maxBy(orders, 'createdAt')),
  sized('minBy', 'function', (minBy, { orders }) => minBy(orders, (order) => order.total / order.quantity)),
  sized('minBy', 'key', (minBy, { orders }) => minBy(orders, 'total')),
  sized('mean', 'prices', (mean, { totals }) => mean(totals)),
  sized('meanBy', 'function', (meanBy, { orders }) => meanBy(orders, (order) => order.total)),
  sized('meanBy', 'key', (meanBy, { orders }) => meanBy(orders, 'quantity')),
  sized('median', 'prices', (median, { totals }) => median(totals)),
  on('median', 'key', small, (median, { orders }) => median(orders, 'total')),
  on('product', 'function', small, (product, { orders }) => product(orders, (order) => order.total / 500)),
  on('power', 'squares', small, (power, { totals }) => power(totals, 2)),
  on('factorial', 'small numbers', records, (factorial, orders) =>
    orders.map((order) => factorial(order.quantity)),
  ),
  on('wrapAround', 'weekdays', records, (wrapAround, orders) =>
    orders.map((order) => wrapAround(order.id, 0, 6, order.quantity)),
  ),
].flat();
