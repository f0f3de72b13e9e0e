import type { Difference } from './difference.js';

const PULLING = ['pull', 'pullAll', 'pullAllBy', 'pullAllWith', 'pullAt', 'remove'];

export const differences: Difference[] = [
  {
    kind: 'Depth',
    methods: ['flattenDeep', 'flattenDepth', 'join'],
    example: 'flattenDeep(Array(100000).fill(0).reduce((inner) => [inner], [1]))',
    lodash: 'stack overflow',
    dashlet: '`[1]`',
  },
  {
    kind: 'Endless input',
    methods: ['flattenDeep', 'flattenDepth'],
    example: 'const loop = []; loop.push(loop); flattenDeep(loop)',
    lodash: 'stack overflow',
    dashlet: 'a TypeError that says "circular". `flattenDepth` throws it for a depth over 100,000',
  },
  {
    kind: 'Growth',
    methods: ['pull', 'pullAll', 'pullAllBy', 'pullAt', 'remove'],
    example: 'pullAll(range(1e6), range(0, 1e6, 2))',
    lodash: 'quadratic time',
    dashlet: 'linear time, apart from the sorting of the indexes in `pullAt`',
  },
  {
    kind: 'Growth',
    methods: ['xor', 'xorBy'],
    example: 'xorBy(...chunk(range(1e6), 1000), Math.abs)',
    lodash: 'compares each list with every other, calling the iteratee anew each time',
    dashlet: 'one pass. With more than eight lists, the iteratee is called once for each item',
  },
  {
    kind: 'Other crashes and lost data',
    methods: PULLING,
    example: 'pull(Object.seal([1, 2]), 1)',
    lodash: 'TypeError, after overwriting items: the list is left as `[2, 2]`',
    dashlet: 'TypeError, with the list as it was',
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['pullAt'],
    example: "pullAt(['a', 'b', 'c'], 1, 'x', 1)",
    lodash: "with indexes and other paths mixed, may remove what was not asked for: leaves `['a']`",
    dashlet: "removes what it returns: leaves `['a', 'c']`",
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['sortedIndex', 'sortedIndexBy', 'sortedLastIndex', 'sortedLastIndexBy'],
    example: 'sortedIndex([undefined], Object.create(null))',
    lodash: 'TypeError, as it converts the object to compare it with `undefined`',
    dashlet: '`0`',
  },
  {
    kind: 'Built-ins stay as they were',
    methods: ['pullAt'],
    example: "pullAt([], 'map.name')",
    lodash: 'deletes `name` from `Array.prototype.map`',
    dashlet: 'deletes nothing',
  },
];
