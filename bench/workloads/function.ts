import { records, type Order } from '../data/records.js';
import type { AnyWorkload } from '../speed/suite.js';
import { on } from './define.js';

/** Long enough that no timer fires during a workload. */
const WAIT = 60_000;

const price = (rate: number, fee: number, order: Order): number => order.total * rate + fee;

const till = {
  rate: 1.2,
  charge(fee: number, order: Order): number {
    return order.total * this.rate + fee;
  },
};

/** The methods of this folder that need no workload: each is one engine call or less, or another's alias. */
export const untimed: string[] = [];

/** Each of these makes a function and then calls it on every record, so both costs count. */
export const workloads: AnyWorkload[] = [
  on('debounce', 'burst of 200', records, (debounce, orders) => {
    const saved: number[] = [];
    const save = debounce((order: Order) => saved.push(order.id), WAIT);
    for (const order of orders) save(order);
    save.flush();
    save.cancel();
    return saved;
  }),
  on('throttle', 'burst of 200', records, (throttle, orders) => {
    const drawn: number[] = [];
    const draw = throttle((order: Order) => drawn.push(order.id), WAIT);
    for (const order of orders) draw(order);
    draw.flush();
    draw.cancel();
    return drawn;
  }),
  on('once', '200 calls', records, (once, orders) => {
    const first = once((order: Order) => order.id);
    return orders.map((order) => first(order));
  }),
  on('memoize', 'mostly hits', records, (memoize, orders) => {
    const label = memoize((status: string) => status.toUpperCase());
    return orders.map((order) => label(order.status));
  }),
  on('memoize', 'resolver, mostly misses', records, (memoize, orders) => {
    const label = memoize(
      (order: Order) => order.customer.name.toUpperCase(),
      (order) => order.customer.id,
    );
    return orders.map((order) => label(order));
  }),
  on('curry', 'last argument', records, (curry, orders) => {
    const priced = curry(price)(1.2, 5);
    return orders.map((order) => priced(order));
  }),
  on('curry', 'one at a time', records, (curry, orders) => {
    const priced = curry(price);
    return orders.map((order) => priced(1.2)(5)(order));
  }),
  on('bind', 'one partial', records, (bind, orders) => {
    const charge = bind(till.charge, till, 5);
    return orders.map((order) => charge(order));
  }),
].flat();
