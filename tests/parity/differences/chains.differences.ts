import type { Observation } from '../observe.js';
import type { Difference } from './difference.js';

const FILTERS = ['filter', 'reject', 'compact', 'takeWhile', 'dropWhile'];

/** Whether a case's steps, with its ending, hold one name from each of these lists, in order. */
function hasInOrder({ args: [, steps, ...rest] }: Observation, ...wanted: string[][]): boolean {
  let found = 0;
  for (const step of [...steps, ...rest]) if (wanted[found]?.includes(step?.[0])) found++;
  return found === wanted.length;
}

export default [
  {
    kind: 'Other crashes and lost data',
    methods: ['chain'],
    example: 'chain([1, 2, 3, 4]).filter((n) => n > 0).take(2).filter((n) => n > 1).value()',
    lodash: '`[2, 3]`: the `take` is put off until after the second filter',
    dashlet: '`[2]`, as the methods give one by one',
    explains: (lodash) => hasInOrder(lodash, FILTERS, ['take'], [...FILTERS, 'find', 'findLast']),
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['chain'],
    example: '_([1, 2, 3]).compact().slice(2).head()',
    lodash: '`1`: after a filter, a later step that takes items loses the start of a `slice` or `tail`',
    dashlet: '`3`',
    explains: (lodash) => hasInOrder(lodash, FILTERS, ['slice', 'tail']),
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
] satisfies Difference[];
