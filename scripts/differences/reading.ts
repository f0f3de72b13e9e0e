import type { Difference } from './difference.js';

export const differences: Difference[] = [
  {
    kind: 'Data under risky names',
    methods: ['invert', 'invertBy'],
    example: "keys(invert({ a: '__proto__' }))",
    lodash: '`[]`',
    dashlet: "`['__proto__']`",
  },
  {
    kind: 'Data under risky names',
    methods: ['transform'],
    example: "transform(Object.assign([1], { constructor: 'Ferrari' }))",
    lodash: 'TypeError',
    dashlet: '`[]`',
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['toPairs', 'toPairsIn', 'entries', 'entriesIn'],
    example: 'toPairs(new Proxy(new Set(), {}))',
    lodash: 'TypeError, as the methods of a Set do not work through the proxy',
    dashlet: '`[]`: the pairs of its keys',
  },
  {
    kind: 'Async generators',
    methods: ['functions', 'functionsIn', 'result'],
    example: 'functions({ async *lines() {} })',
    lodash: '`[]`',
    dashlet: "`['lines']`",
  },
  {
    kind: 'Built-ins stay as they were',
    methods: ['invoke', 'invokeMap', 'method', 'methodOf', 'result'],
    example: "invoke([], '__proto__.push', 1)",
    lodash: 'adds an item to `Array.prototype`',
    dashlet: '`undefined`: the methods of a built-in that is reached through a prototype count as missing',
  },
  {
    kind: 'Private details',
    methods: ['invoke', 'invokeMap'],
    example: "invoke({ job: { call: () => 1 } }, 'job')",
    lodash: '`1`, as it runs the `call` of whatever it finds',
    dashlet: 'TypeError, as `job` is not a function',
  },
];
