// The work itself is over at once, so that what is timed is the scheduling.
import { large, small, type Order } from '../data/records.js';
import type { AnyWorkload } from '../speed/suite.js';
import { on, sized } from '../workloads/define.js';

const totalOf = async (order: Order): Promise<number> => order.total;

async function* stream<T>(items: T[]): AsyncGenerator<T> {
  yield* items;
}

const BUSY = new Error('Busy');

export const workloads: AnyWorkload[] = [
  sized('mapAsync', '8 at once', (mapAsync, { orders }) => mapAsync(orders, totalOf, { concurrency: 8 })),
  on('mapAsync', 'a stream', large, (mapAsync, { orders }) =>
    mapAsync(stream(orders), totalOf, { concurrency: 8 }),
  ),
  sized('filterAsync', '8 at once', (filterAsync, { orders }) =>
    filterAsync(orders, async (order) => order.paid, { concurrency: 8 }),
  ),
  on('forEachAsync', '8 at once', large, (forEachAsync, { orders }) =>
    forEachAsync(orders, totalOf, { concurrency: 8 }),
  ),
  sized('limitAsync', '4 at once', (limitAsync, { orders }) => {
    const limited = limitAsync(totalOf, 4);
    return Promise.all(orders.map((order) => limited(order)));
  }),
  on('retry', 'first try succeeds', small, (retry, { orders }) =>
    retry(() => totalOf(orders[0]), { retries: 3, delay: 0 }),
  ),
  on('retry', 'third try succeeds', small, (retry, { orders }) =>
    retry((attempt) => (attempt < 3 ? Promise.reject(BUSY) : totalOf(orders[0])), { retries: 3, delay: 0 }),
  ),
  on('withTimeout', 'in time', small, (withTimeout, { orders }) =>
    Promise.all(orders.map((order) => withTimeout(totalOf(order), 5000))),
  ),
  // Enough at once that setting the timers outweighs the millisecond that they last.
  on('sleep', 'many at once', large, async (sleep, { orders }) => {
    const waits = [orders, orders, orders, orders].flat().map(() => sleep(1));
    return (await Promise.all(waits)).length;
  }),
  on('debounceAsync', 'a burst of calls', large, async (debounceAsync, { orders }) => {
    const save = debounceAsync(totalOf, 1);
    return (await Promise.all(orders.map((order) => save(order)))).pop();
  }),
  on('memoizeAsync', 'repeated ids', large, (memoizeAsync, { ids }) => {
    const load = memoizeAsync(async (id: number) => id * 2);
    return Promise.all(ids.map((id) => load(id)));
  }),
  on('attemptAsync', 'each record', small, (attemptAsync, { orders }) =>
    Promise.all(orders.map((order) => attemptAsync(totalOf, order))),
  ),
]
  .flat()
  .map((each) => ({ ...each, isAsync: true }));
