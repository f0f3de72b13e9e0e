import type { Difference } from './difference.js';

export const differences: Difference[] = [
  {
    kind: 'Private details',
    methods: ['uniqueId'],
    example: 'uniqueId()',
    lodash: 'counts separately in each copy of the package, so two copies repeat ids',
    dashlet: 'all copies and builds share one counter',
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['times'],
    example: 'times(2 ** 32)',
    lodash: 'runs until memory is exhausted',
    dashlet: 'RangeError at once, as no array is that long',
  },
];
