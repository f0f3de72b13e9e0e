import type { LoDashStatic } from 'lodash';
import { large, small, type Sample } from '../data/records.js';
import { workload, type AnyWorkload, type Suite } from '../speed/suite.js';

function sized(name: string, run: (_: LoDashStatic, sample: Sample) => unknown): AnyWorkload[] {
  return Object.entries({ small, large }).map(([size, inputs]) =>
    workload({ method: 'chain', name: `${name}, ${size}`, inputs, run }),
  );
}

export default {
  title: 'Chains',
  libraries: [
    { name: 'dashlet', role: 'ours', load: (require) => require('dashlet') },
    { name: 'lodash', role: 'peer', load: (require) => require('lodash') },
  ],
  workloads: [
    sized('filter, map, take, with functions', (_, { orders }) =>
      _(orders)
        .filter((order) => order.total > 250)
        .map((order) => order.reference)
        .take(50)
        .value(),
    ),
    sized('filter, map, take, with shorthands', (_, { orders }) =>
      _(orders).filter({ status: 'shipped' }).map('reference').take(50).value(),
    ),
    sized('groupBy, mapValues, with functions', (_, { orders }) =>
      _(orders)
        .groupBy((order) => order.status)
        .mapValues((group) => _.sumBy(group, (order) => order.total))
        .value(),
    ),
    sized('groupBy, mapValues, with shorthands', (_, { orders }) =>
      _(orders).groupBy('status').mapValues('length').value(),
    ),
  ].flat(),
  targets: { floor: 1.5 },
} satisfies Suite;
