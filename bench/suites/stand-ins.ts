import type { LoDashStatic } from 'lodash';
import type fp from 'lodash/fp';
import { large, small, type Sample } from '../data/records.js';
import { workload, type AnyWorkload, type Suite } from '../speed/suite.js';

interface Lodash {
  _: LoDashStatic;
  fp: typeof fp;
}

function sized(
  method: string,
  name: string,
  run: (lodash: Lodash, sample: Sample) => unknown,
): AnyWorkload[] {
  return Object.entries({ small, large }).map(([size, inputs]) =>
    workload({ method, name: `${name}, ${size}`, inputs, run }),
  );
}

// What the stand-in adds to the methods: `_` itself, its wrappers, and lodash/fp.
export default {
  title: 'The stand-in for lodash',
  libraries: [
    {
      name: 'dashlet-lodash',
      role: 'ours',
      load: (require) => ({ _: require('dashlet-lodash'), fp: require('dashlet-lodash/fp') }),
    },
    { name: 'lodash', role: 'peer', load: (require) => ({ _: require('lodash'), fp: require('lodash/fp') }) },
  ],
  workloads: [
    sized('methods', 'small calls through `_`', ({ _ }, { orders }) =>
      orders.filter(({ note, lines }) => _.isNil(note) && _.isObject(_.last(lines))),
    ),
    sized('wrappers', 'filter, map, take', ({ _ }, { orders }) =>
      _(orders)
        .filter((order) => order.total > 250)
        .map('reference')
        .take(50)
        .value(),
    ),
    sized('wrappers', 'filter, map', ({ _ }, { orders }) =>
      _(orders)
        .filter((order) => order.total > 250)
        .map((order) => order.reference)
        .value(),
    ),
    sized('wrappers', 'map, takeRight', ({ _ }, { orders }) =>
      _(orders)
        .map((order) => order.reference)
        .takeRight(5)
        .value(),
    ),
    sized('wrappers', 'groupBy, mapValues', ({ _ }, { orders }) =>
      _.chain(orders).groupBy('status').mapValues('length').value(),
    ),
    sized('fp', 'flow of filter, map, sum', ({ fp }, { orders }) =>
      fp.flow(fp.filter({ paid: true }), fp.map('total'), fp.sum)(orders),
    ),
    sized('fp', 'flow of filter, map, take', ({ fp }, { orders }) =>
      fp.flow(fp.filter({ paid: true }), fp.map('total'), fp.take(5))(orders),
    ),
    sized('fp', 'get of each record', ({ fp }, { orders }) => orders.map((order) => fp.get('status', order))),
    sized('fp', 'set in each record', ({ fp }, { orders }) => orders.map(fp.set('status', 'shipped'))),
    sized('fp', 'merge into each record', ({ fp }, { orders }) =>
      orders.map((order) => fp.merge(order, { paid: true })),
    ),
  ].flat(),
  targets: { floor: 0.95 },
} satisfies Suite;
