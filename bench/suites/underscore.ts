import type { Underscore } from '../../packages/dashlet/src/underscore/index.js';
import { large, small, type Sample } from '../data/records.js';
import { workload, type AnyWorkload, type Suite } from '../speed/suite.js';

/** One job on the small samples and on the large one, so that every function weighs the same in the mean. */
function sized(
  method: keyof Underscore & string,
  name: string,
  run: (_: Underscore, sample: Sample) => unknown,
): AnyWorkload[] {
  return [
    workload({ method, name: `${name}, small`, inputs: small, run }),
    workload({ method, name: `${name}, large`, inputs: large, run }),
  ];
}

export default {
  title: 'Underscore',
  libraries: [
    { name: 'dashlet/underscore', role: 'ours', load: (require) => require('dashlet/underscore') },
    { name: 'underscore', role: 'peer', load: (require) => require('underscore') },
  ],
  workloads: [
    sized('each', 'records', (_, { orders }) => {
      let units = 0;
      _.each(orders, (order) => void (units += order.quantity));
      return units;
    }),
    sized('map', 'function', (_, { orders }) => _.map(orders, (order) => order.total * order.quantity)),
    sized('filter', 'function', (_, { orders }) => _.filter(orders, (order) => order.total > 250)),
    sized('find', 'function', (_, { orders }) => {
      const { id } = orders[orders.length >> 1];
      return _.find(orders, (order) => order.id === id);
    }),
    sized('reduce', 'total', (_, { orders }) => _.reduce(orders, (total, order) => total + order.total, 0)),
    sized('pluck', 'key', (_, { orders }) => _.pluck(orders, 'reference')),
    sized('where', 'two keys', (_, { orders }) => _.where(orders, { status: 'shipped', paid: true })),
    sized('contains', 'strings', (_, { names, otherNames }) =>
      _.contains(names, otherNames[otherNames.length - 1]),
    ),
    sized('sortBy', 'key', (_, { orders }) => _.sortBy(orders, 'total')),
    sized('groupBy', 'key', (_, { orders }) => _.groupBy(orders, 'status')),
    sized('uniq', 'numbers', (_, { ids }) => _.uniq(ids)),
    sized('flatten', 'four levels', (_, { nested }) => _.flatten(nested)),
    sized('extend', 'each record', (_, { orders }) =>
      orders.map((order) => _.extend({}, order, { paid: true })),
    ),
    sized('pick', 'each record', (_, { orders }) =>
      orders.map((order) => _.pick(order, 'id', 'status', 'total')),
    ),
    sized('isEqual', 'equal records', (_, { orders, sameOrders }) => _.isEqual(orders, sameOrders)),
  ].flat(),
  targets: { mean: 1.5 },
} satisfies Suite;
