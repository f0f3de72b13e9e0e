import { records } from '../data/records.js';
import type { AnyWorkload } from '../speed/suite.js';
import { on, sized } from './define.js';

/** The methods of this folder that need no workload: each is one engine call or less, or another's alias. */
export const untimed: string[] = [];

export const workloads: AnyWorkload[] = [
  sized('sum', 'prices', (sum, { totals }) => sum(totals)),
  sized('sumBy', 'function', (sumBy, { orders }) => sumBy(orders, (order) => order.total)),
  sized('sumBy', 'key', (sumBy, { orders }) => sumBy(orders, 'quantity')),
  on('add', 'prices', records, (add, orders) => orders.reduce((total, order) => add(total, order.total), 0)),
].flat();
