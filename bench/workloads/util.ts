import { records, type Order } from '../data/records.js';
import type { AnyWorkload } from '../speed/suite.js';
import { on, sized } from './define.js';

/** The methods of this folder that need no workload: each is one engine call or less, or another's alias. */
export const untimed: string[] = [];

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
].flat();
