import type { Difference } from './difference.js';

const comparing = [
  'isEqual',
  'isEqualWith',
  'isMatch',
  'isMatchWith',
  'matches',
  'matchesProperty',
  'iteratee',
];
const copying = ['clone', 'cloneWith', 'cloneDeep', 'cloneDeepWith'];

export const differences: Difference[] = [
  {
    kind: 'Depth',
    methods: [...comparing, 'cloneDeep', 'cloneDeepWith'],
    example: 'cloneDeep(Array(100_000).fill().reduce((next) => ({ next }), null))',
    lodash: 'stack overflow',
    dashlet: 'the copy',
  },
  {
    kind: 'Growth',
    methods: comparing,
    example: 'isEqual(new Set(range(20_000)), new Set(rangeRight(20_000)))',
    lodash: 'quadratic',
    dashlet:
      'linear; still quadratic for unordered objects that are patterns, go to a customizer, or differ only below six levels',
  },
  {
    kind: 'BigInt',
    methods: [...comparing, ...copying],
    example: 'isEqual(Object(1n), 1n)',
    lodash: '`false`, and a boxed bigint is not copied',
    dashlet: '`true`',
  },
  {
    kind: 'Newer built-ins',
    methods: copying,
    example: "[new BigInt64Array(1), new URL('https://example.com')].map(cloneDeep)",
    lodash: '`[{}, {}]`, and a Temporal value gives `{}` too',
    dashlet: 'copies; a Temporal value is kept',
  },
  {
    kind: 'Newer built-ins',
    methods: comparing,
    example: "isEqual(new URL('https://example.com'), new URL('https://example.com/'))",
    lodash: '`false`',
    dashlet: '`true`; Temporal values compare by their text too',
  },
  {
    kind: 'Data under risky names',
    methods: copying,
    example: 'cloneDeep(Object.assign([1], { constructor: 0 }))',
    lodash: 'TypeError',
    dashlet: '`[1]`',
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['cloneDeep', 'cloneDeepWith'],
    example: 'cloneDeep(buffer).fill(0)',
    lodash: 'wipes `buffer`, as the two share their memory',
    dashlet: '`buffer` is untouched',
  },
  {
    kind: 'Private details',
    methods: ['isEqualWith', 'isMatchWith', 'cloneWith', 'cloneDeepWith'],
    example: 'cloneDeepWith([1], (value, key, parent, stack) => stack)',
    lodash: "a customizer's last argument is an internal `Stack`",
    dashlet: 'a `Map`, which has the same `get`, `set`, `has` and `delete`',
  },
  {
    kind: 'Private details',
    methods: comparing,
    example: 'isEqual({ __wrapped__: 1 }, { __wrapped__: 1 })',
    lodash: 'TypeError, as it takes the objects for chains',
    dashlet: '`true`; real chains compare as their results',
  },
];
