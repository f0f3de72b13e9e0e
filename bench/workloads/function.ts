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
export const untimed: string[] = ['bound', 'defer', 'delay'];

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
  on('bind', 'no partials', records, (bind, orders) => {
    const charge = bind(till.charge, till);
    return orders.map((order) => charge(5, order));
  }),
  on('bindKey', 'one partial', records, (bindKey, orders) => {
    const charge = bindKey(till, 'charge', 5);
    return orders.map((order) => charge(order));
  }),
  on('curryRight', 'last argument', records, (curryRight, orders) => {
    const priced = curryRight((order: Order, rate: number, fee: number) => price(rate, fee, order))(1.2, 5);
    return orders.map((order) => priced(order));
  }),
  on('partial', 'two partials', records, (partial, orders) => {
    const priced = partial(price, 1.2, 5);
    return orders.map((order) => priced(order));
  }),
  on('partial', 'placeholder', records, (partial, orders) => {
    const priced = partial(price, partial.placeholder, 5);
    return orders.map((order) => priced(1.2, order));
  }),
  on('partialRight', 'one partial', records, (partialRight, orders) => {
    const taxed = partialRight((order: Order, rate: number) => order.total * rate, 1.2);
    return orders.map((order) => taxed(order));
  }),
  on('wrap', '200 calls', records, (wrap, orders) => {
    const priced = wrap(price, (inner, order: Order) => (order.paid ? 0 : inner(1.2, 5, order)));
    return orders.map((order) => priced(order));
  }),
  on('after', '200 calls', records, (after, orders) => {
    const done = after(orders.length, (order: Order) => order.id);
    return orders.map((order) => done(order));
  }),
  on('before', '200 calls', records, (before, orders) => {
    const warn = before(10, (order: Order) => order.id);
    return orders.map((order) => warn(order));
  }),
  on('ary', 'as a callback', records, (ary, orders) =>
    orders.map(({ total }) => total).map(ary(Math.max, 2)),
  ),
  on('unary', 'as a callback', records, (unary, orders) => orders.map(unary((order: Order) => order.total))),
  on('negate', 'as a callback', records, (negate, orders) =>
    orders.filter(negate((order: Order) => order.paid)),
  ),
  on('flip', 'three arguments', records, (flip, orders) => {
    const priced = flip(price) as (...args: unknown[]) => number;
    return orders.map((order) => priced(order, 5, 1.2));
  }),
  on('rearg', 'three arguments', records, (rearg, orders) => {
    const priced = rearg(price, [1, 2, 0]);
    return orders.map((order) => priced(order, 1.2, 5));
  }),
  on('overArgs', 'two transforms', records, (overArgs, orders) => {
    const priced = overArgs(price, [Number, Math.round]);
    return orders.map((order) => priced('1.2', 4.6, order));
  }),
  on('rest', 'two gathered', records, (rest, orders) => {
    const label = rest((id: number, parts: string[]) => id + parts.length);
    return orders.map((order) => label(order.id, order.status, order.reference));
  }),
  on('spread', 'three items', records, (spread, orders) => {
    const priced = spread(price);
    return orders.map((order) => priced([1.2, 5, order]));
  }),
  on('flip2', 'three arguments', records, (flip2, orders) => {
    const priced = flip2(price);
    return orders.map((order) => priced(5, 1.2, order));
  }),
  on('fnull', 'two defaults', records, (fnull, orders) => {
    const priced = fnull(price, 1.2, 5);
    return orders.map((order) => priced(null, 2, order));
  }),
  on('functionalize', '200 calls', records, (functionalize, orders) => {
    const charge = functionalize<typeof till, [number, Order], number>(till.charge);
    return orders.map((order) => charge(till, 5, order));
  }),
  on('methodize', '200 calls', records, (methodize, orders) => {
    const tax = {
      rate: 1.2,
      on: methodize((self: { rate: number }, order: Order) => self.rate * order.total),
    };
    return orders.map((order) => tax.on(order));
  }),
  on('mapArgs', 'two arguments', records, (mapArgs, orders) => {
    const larger = mapArgs(Math.max, Math.round);
    return orders.map((order) => larger(order.total, order.quantity));
  }),
  on('mapArgsWith', 'key', records, (mapArgsWith, orders) => {
    const dearer = mapArgsWith('total', Math.max);
    return orders.map((order) => dearer(order, orders[0]));
  }),
  on('uncurry', 'three steps', records, (uncurry, orders) => {
    const priced = uncurry((rate: number) => (fee: number) => (order: Order) => price(rate, fee, order));
    return orders.map((order) => priced(1.2, 5, order));
  }),
  on('unsplatl', 'two gathered', records, (unsplatl, orders) => {
    const label = unsplatl((parts: string[], id: number) => id + parts.length);
    return orders.map((order) => label(order.status, order.reference, order.id));
  }),
  on('iterated', 'a few steps', records, (iterated, orders) => {
    const compound = iterated((total: number) => total * 1.05);
    return orders.map((order) => compound(order.total, order.quantity));
  }),
  on('rising', '200 calls', records, (rising, orders) => {
    const turnsOn = rising();
    return orders.map((order) => turnsOn(order.paid));
  }),
  on('falling', '200 calls', records, (falling, orders) => {
    const turnsOff = falling();
    return orders.map((order) => turnsOff(order.paid));
  }),
  on('conjoin', 'two tests', records, (conjoin, orders) => {
    const isValid = conjoin<Order['lines'][0]>('sku', (line) => line.price > 1);
    return orders.map((order) => isValid(order.lines));
  }),
  on('disjoin', 'two tests', records, (disjoin, orders) => {
    const isOdd = disjoin<Order['lines'][0]>({ sku: 'SKU1' }, (line) => line.price > 80);
    return orders.map((order) => isOdd(order.lines));
  }),
  on('comparator', 'sorting 200', records, (comparator, orders) =>
    orders.toSorted(comparator((a: Order, b: Order) => a.total < b.total)),
  ),
  on('debounce', 'leading and maxWait', records, (debounce, orders) => {
    const save = debounce((order: Order) => order.id, WAIT, { leading: true, maxWait: 2 * WAIT });
    const results = orders.map((order) => save(order));
    save.cancel();
    return results;
  }),
].flat();
