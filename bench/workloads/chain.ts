import { records } from '../data/records.js';
import type { AnyWorkload } from '../speed/suite.js';
import { on } from './define.js';

/** The methods of this folder that need no workload: each is one call. `chain` has a suite of its own. */
export const untimed: string[] = ['applyIfNotNil', 'tap', 'thru'];

const withTax = (total: number): number => total * 1.2;

export const workloads: AnyWorkload[] = [
  on('applyIf', 'test as a function', records, (applyIf, orders) =>
    orders.map(({ total }) => applyIf(total, withTax, (amount) => amount > 100)),
  ),
  on('applyCatch', 'nothing thrown', records, (applyCatch, orders) =>
    orders.map(({ total }) => applyCatch(total, withTax)),
  ),
  on('createChain', 'one step of its own', records, (createChain, orders) => {
    const start = createChain({ withTax });
    return orders.map(({ total }) => start(total).withTax().value());
  }),
];
