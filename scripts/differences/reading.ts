import type { Difference } from './difference.js';

export const differences: Difference[] = [
  {
    kind: 'Data under risky names',
    methods: ['invert', 'invertBy'],
    example: "keys(invert({ a: '__proto__' }))",
    lodash: 'The value is lost: `[]`.',
    dashlet: "The value becomes an own key: `['__proto__']`.",
  },
  {
    kind: 'Data under risky names',
    methods: ['transform'],
    example: "transform(Object.assign([1], { constructor: 'Ferrari' }))",
    lodash: 'It calls the text as a class, and throws a TypeError.',
    dashlet: 'It starts from an ordinary array: `[]`.',
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['toPairs', 'toPairsIn', 'entries', 'entriesIn'],
    example: 'toPairs(new Proxy(new Set(), {}))',
    lodash: 'It throws a TypeError, as the methods of a Set do not work through the proxy.',
    dashlet: 'It lists the keys, as of any object: `[]`.',
  },
  {
    kind: 'Async generators',
    methods: ['functions', 'functionsIn', 'result'],
    example: 'functions({ async *lines() {} })',
    lodash: 'The generator is not seen as a function: `[]`.',
    dashlet: "It is listed: `['lines']`.",
  },
  {
    kind: 'Built-ins stay as they were',
    methods: ['invoke', 'invokeMap', 'method', 'methodOf', 'result'],
    example: "invoke([], '__proto__.push', 1)",
    lodash: 'It adds an item to `Array.prototype`.',
    dashlet: 'The methods of a built-in that is reached through a prototype count as missing: `undefined`.',
  },
  {
    kind: 'Private details',
    methods: ['invoke', 'invokeMap'],
    example: "invoke({ job: { call: () => 1 } }, 'job')",
    lodash: 'It runs the `call` of whatever it finds: `1`.',
    dashlet: 'It throws a TypeError, as `job` is not a function.',
  },
];
