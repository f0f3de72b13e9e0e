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
    methods: ['cloneDeep', 'cloneDeepWith'],
    example: 'cloneDeep(Array(100_000).fill().reduce((next) => ({ next }), null))',
    lodash: 'The call stack overflows.',
    dashlet: 'Data of any depth is copied.',
  },
  {
    kind: 'Depth',
    methods: comparing,
    example: 'isEqual(...times(2, () => times(100_000).reduce((next) => ({ next }), null)))',
    lodash: 'The call stack overflows.',
    dashlet: 'Data of any depth is compared.',
  },
  {
    kind: 'Growth',
    methods: comparing,
    example: 'isEqual(new Set(range(20_000)), new Set(rangeRight(20_000)))',
    lodash: 'The time grows with the square of the size.',
    dashlet:
      'The time grows in step with the size. It is still quadratic for objects in an unordered list that are part of a pattern, go to a customizer, or differ only below six levels.',
  },
  {
    kind: 'Growth',
    methods: comparing,
    example: 'isEqual(...times(2, () => times(40).reduce((node) => ({ left: node, right: node }), {})))',
    lodash: 'A shared child is compared along every route to it, so this never ends.',
    dashlet:
      'The verdict on a large shared child is reused. A customizer is still asked along every route, until one shared child has taken 10,000 calls twice.',
  },
  {
    kind: 'BigInt',
    methods: comparing,
    example: 'isEqual(Object(1n), 1n)',
    lodash: 'A boxed bigint equals only itself.',
    dashlet: 'A boxed bigint is compared by its value.',
  },
  {
    kind: 'BigInt',
    methods: copying,
    example: 'clone(Object(1n))',
    lodash: 'A boxed bigint gives `{}`.',
    dashlet: 'A boxed bigint is copied.',
  },
  {
    kind: 'Newer built-ins',
    methods: copying,
    example: "[new BigInt64Array(1), new URL('https://example.com')].map(cloneDeep)",
    lodash: 'An array of bigints, a URL or a Temporal value gives `{}`. Within another value, it is shared.',
    dashlet:
      'The array and the URL are copied, with their class and fields. A Temporal value is kept as it is, and so is an instance of a subclass that has `#private` fields.',
  },
  {
    kind: 'Newer built-ins',
    methods: comparing,
    example: "isEqual(new URL('https://example.com'), new URL('https://example.com/'))",
    lodash: 'A URL or a Temporal value equals only itself.',
    dashlet: 'URLs are compared by their address and own fields, and Temporal values by their text.',
  },
  {
    kind: 'Data under risky names',
    methods: copying,
    example: 'cloneDeep(Object.assign([1], { constructor: 0 }))',
    lodash: 'An array with data under `constructor` causes a TypeError.',
    dashlet: 'The array is copied.',
  },
  {
    kind: 'Data under risky names',
    methods: copying,
    example: 'Object.freeze(Object.prototype); cloneDeep({ valueOf: 1 })',
    lodash: 'A key that a frozen `Object.prototype` also has is lost.',
    dashlet: 'The key is copied.',
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['cloneDeep', 'cloneDeepWith'],
    example: 'cloneDeep(buffer).fill(0)',
    lodash: 'The copy of a Buffer shares its memory, so this wipes `buffer`.',
    dashlet: 'The copy of a Buffer has memory of its own.',
  },
  {
    kind: 'Other crashes and lost data',
    methods: [...copying, 'matches', 'matchesProperty', 'iteratee'],
    example: 'cloneDeep(reactive(new Set([1, 2])))',
    lodash: "The copy of a Map or Set behind a proxy, such as Vue's, is empty.",
    dashlet: 'The copy has the members, if the proxy lets them be read.',
  },
  {
    kind: 'Private details',
    methods: ['isEqualWith', 'isMatchWith', 'cloneWith', 'cloneDeepWith'],
    example: 'cloneDeepWith([1], (value, key, parent, stack) => stack)',
    lodash: "A customizer's last argument is an internal `Stack`.",
    dashlet:
      "A customizer's last argument is a `Map`, to be used through the same `get`, `set`, `has` and `delete`.",
  },
  {
    kind: 'Private details',
    methods: ['isEqual', 'isEqualWith'],
    example: 'isEqual({ __wrapped__: 1 }, { __wrapped__: 1 })',
    lodash: 'An object with this key is taken for a chain, which causes a TypeError.',
    dashlet: 'The key is data. Real chains are compared by their results.',
  },
];
