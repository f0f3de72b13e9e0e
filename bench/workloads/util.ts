import { records, small, type Order } from '../data/records.js';
import type { AnyWorkload } from '../speed/suite.js';
import { on, sized } from './define.js';

const isPaid = (order: Order): boolean => order.paid;
const isDear = (order: Order): boolean => order.total > 250;

class Basket {
  orders: Order[] = [];
  add(order: Order): number {
    return this.orders.push(order);
  }
  clear(): void {
    this.orders = [];
  }
}

/** The methods of this folder that need no workload: each is one engine call or less, or another's alias. */
export const untimed: string[] =
  'constant identity lock noop now stubArray stubFalse stubObject stubString stubTrue'.split(' ');

export const workloads: AnyWorkload[] = [
  sized('toPath', 'every setting', (toPath, { paths }) => paths.map((path) => toPath(path))),
  on('flow', 'three steps', records, (flow, orders) => {
    const cents = flow(
      (order: Order) => order.total,
      (total) => total * 120,
      Math.round,
    );
    return orders.map((order) => cents(order));
  }),
  sized('iteratee', 'path and pattern', (iteratee, { orders }) =>
    orders.filter(iteratee({ paid: true }) as (order: Order) => boolean).map(iteratee('customer.name')),
  ),
  sized('property', 'path', (property, { orders }) => orders.map(property('customer.address.city'))),
  sized('matches', 'two keys', (matches, { orders }) =>
    orders.filter(matches({ status: 'new', paid: true })),
  ),
  sized('matchesProperty', 'path', (matchesProperty, { orders }) =>
    orders.filter(matchesProperty('customer.address.city', 'Lyon')),
  ),
  on('flowRight', 'three steps', records, (flowRight, orders) => {
    const label = flowRight(
      (name: string) => name.length,
      (customer: Order['customer']) => customer.name,
      (order: Order) => order.customer,
    );
    return orders.map((order) => label(order));
  }),
  on('attempt', 'with an argument', records, (attempt, orders) =>
    orders.map((order) => attempt(isDear, order)),
  ),
  on('bindAll', 'two methods', small, (bindAll, { orders }) =>
    orders.map(bindAll(new Basket(), ['add', 'clear']).add),
  ),
  on('cond', 'three rules', records, (cond, orders) => {
    const postage = cond<Order, number>([
      [isDear, () => 0],
      [isPaid, (order) => order.quantity],
      [() => true, (order) => order.quantity * 2],
    ]);
    return orders.map((order) => postage(order));
  }),
  sized('conforms', 'two rules', (conforms, { orders }) =>
    orders.filter(conforms({ total: (total: number) => total > 250, paid: Boolean })),
  ),
  on('defaultTo', 'optional field', records, (defaultTo, orders) =>
    orders.map((order) => defaultTo(order.note, '')),
  ),
  on('method', 'path and argument', records, (method, orders) => orders.map(method('tags.includes', 'new'))),
  on('methodOf', 'names', small, (methodOf, { totals }) =>
    ['floor', 'round', 'ceil'].map(methodOf(Math, totals[0])),
  ),
  on('mixin', 'two functions', small, (mixin) => Object.keys(mixin({}, { isPaid, isDear }))),
  on('nthArg', 'second', records, (nthArg, orders) => orders.map(nthArg(1))),
  on('over', 'two functions', records, (over, orders) => orders.map(over(isPaid, isDear))),
  on('overEvery', 'two functions', records, (overEvery, orders) =>
    orders.filter(overEvery(isPaid, isDear) as typeof isPaid),
  ),
  on('overSome', 'two functions', records, (overSome, orders) =>
    orders.filter(overSome(isPaid, isDear) as typeof isPaid),
  ),
  sized('propertyOf', 'every setting', (propertyOf, { config, paths }) => paths.map(propertyOf(config))),
  sized('range', 'indexes', (range, { orders }) => range(orders.length)),
  sized('range', 'with a step', (range, { orders }) => range(1, orders.length * 5, 5)),
  sized('rangeRight', 'indexes', (rangeRight, { orders }) => rangeRight(orders.length)),
  on('rangeRight', 'with a step', small, (rangeRight, { orders }) => rangeRight(1, orders.length * 5, 5)),
  sized('times', 'function', (times, { orders }) => times(orders.length, (index) => orders[index].id)),
  on('times', 'indexes', small, (times, { orders }) => times(orders.length)),
  on('uniqueId', 'prefix', records, (uniqueId, orders) => orders.map(() => uniqueId('row-')).length),
  on('counter', 'units', records, (counter, orders) => {
    const units = counter();
    return orders.map((order) => units.count(order.quantity));
  }),
  on('queue', 'fill and drain', records, (queue, orders) => {
    const waiting = queue(orders);
    return orders.map(() => waiting.next());
  }),
  on('stack', 'fill and drain', records, (stack, orders) => {
    const held = stack(orders);
    return orders.map(() => held.pop());
  }),
].flat();
