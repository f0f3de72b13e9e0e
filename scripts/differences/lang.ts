import type { Difference } from './difference.js';

export const differences: Difference[] = [
  {
    kind: 'Async generators',
    methods: ['isArrayLike'],
    example: 'isArrayLike(async function* () {})',
    lodash: '`true`',
    dashlet: '`false`, as for every function',
  },
  {
    kind: 'Async generators',
    methods: ['isFunction'],
    example: 'isFunction(async function* () {})',
    lodash: '`false`',
    dashlet: '`true`',
  },
  {
    kind: 'Private details',
    methods: ['isArguments', 'isBoolean', 'isFunction', 'isNaN', 'isNumber', 'isString'],
    example: "isString({ get [Symbol.toStringTag]() { return 'String'; } })",
    lodash:
      '`true`: it believes a read-only `Symbol.toStringTag`, and looks under a writable one by overwriting it',
    dashlet:
      '`false`: a label makes nothing a function, a box or `arguments`, and a relabelled box or `arguments` is not recognised',
  },
  {
    kind: 'Private details',
    methods: ['isBoolean', 'isNumber', 'isString'],
    example: 'isString(String.prototype)',
    lodash: '`true`',
    dashlet: "`false`: a box must inherit from its class's prototype",
  },
  {
    kind: 'Private details',
    methods: ['isNative'],
    example: "isNative({ toString: () => '[object NodeConstructor]' })",
    lodash: '`true`, for the host objects of old browsers; and an Error wherever core-js is loaded',
    dashlet: '`false`: only functions are native, and core-js causes no error',
  },
  {
    kind: 'Depth',
    methods: ['toString'],
    example: 'toString(times(100000).reduce((inner) => [inner], 1))',
    lodash: 'stack overflow',
    dashlet: "`'1'`",
  },
  {
    kind: 'Endless input',
    methods: ['toString'],
    example: 'const list = []; list.push(list); toString(list)',
    lodash: 'stack overflow',
    dashlet: 'TypeError that says "circular"',
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['isEmpty'],
    example: "isEmpty(new (class extends Set { get [Symbol.toStringTag]() { return 'Tags'; } })([1]))",
    lodash: '`true`, as it misses the entries of a relabelled Map or Set',
    dashlet: '`false`',
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['toArray'],
    example: "toArray(Object.freeze({ a: 1, [Symbol.toStringTag]: 'Set' }))",
    lodash: 'TypeError, as it takes the object for a Set',
    dashlet: '`[1]`',
  },
  {
    kind: 'Private details',
    methods: ['toArray'],
    example: "toArray(new frame.String('ab'))",
    lodash: "`['a', 'b']`, as an array of the other realm",
    dashlet: "`['a', 'b']`, as an array of this realm",
  },
];
