import type { Difference } from './difference.js';

export const differences: Difference[] = [
  {
    kind: 'Other crashes and lost data',
    methods: ['chain'],
    example: 'chain([1, 2, 3, 4]).filter((n) => n > 0).take(2).filter((n) => n > 1).value()',
    lodash: '`[2, 3]`: the `take` is put off until after the second filter',
    dashlet: '`[2]`, as the methods give one by one',
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['chain'],
    example: '_([1, 2, 3]).compact().slice(2).head()',
    lodash: '`1`: after a filter, a later step that takes items loses the start of a `slice` or `tail`',
    dashlet: '`3`',
  },
  {
    kind: 'Private details',
    methods: ['chain'],
    example: 'const list = chain([1]); [[...list], [...list]]',
    lodash: '`[[1], []]`: a wrapper is its own iterator',
    dashlet: '`[[1], [1]]`',
  },
  {
    kind: 'Private details',
    methods: ['chain'],
    example: 'const list = _([1]); list.chain(); list.head()',
    lodash: 'a wrapper, since `chain()` changed `list`',
    dashlet: '`1`: no step changes the chain that it is called on',
  },
];
