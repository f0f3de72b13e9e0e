import type { Difference } from './difference.js';

const PATH_WRITERS = ['set', 'setWith', 'update', 'updateWith', 'zipObjectDeep'];
const DEEP_MERGES = ['merge', 'mergeWith', 'defaultsDeep'];

export const differences: Difference[] = [
  {
    kind: 'Data under risky names',
    methods: ['pick', 'pickBy', 'omitBy', 'defaults'],
    example: "pick({ constructor: 1 }, 'constructor')",
    lodash: 'The key is lost: `{}`.',
    dashlet: 'The key is copied: `{ constructor: 1 }`.',
  },
  {
    kind: 'Data under risky names',
    methods: DEEP_MERGES,
    example: `keys(merge({}, JSON.parse('{ "__proto__": { "admin": true } }')))`,
    lodash: 'The key is lost: `[]`.',
    dashlet: "The key is copied as own data, and no prototype changes: `['__proto__']`.",
  },
  {
    kind: 'Data under risky names',
    methods: PATH_WRITERS,
    example: "set({}, 'car.prototype', true)",
    lodash: 'The write is dropped: `{ car: {} }`.',
    dashlet: 'The key is written, as `car` is no function: `{ car: { prototype: true } }`.',
  },
  {
    kind: 'Data under risky names',
    methods: ['unset', 'omit'],
    example: "omit({ prototype: { id: 1 } }, 'prototype.id')",
    lodash: 'Nothing is removed: `{ prototype: { id: 1 } }`.',
    dashlet: 'The path is followed through own data: `{ prototype: {} }`.',
  },
  {
    kind: 'Built-ins stay as they were',
    methods: ['assignWith', 'assignInWith', 'extendWith', 'mergeWith', 'update', 'updateWith'],
    example: 'assignWith({}, { constructor: 1 }, (current) => typeof current)',
    lodash: "The callback is handed `Object`: `{ constructor: 'function' }`.",
    dashlet: "An inherited `constructor` or `__proto__` counts as missing: `{ constructor: 'undefined' }`.",
  },
  {
    kind: 'Built-ins stay as they were',
    methods: [...PATH_WRITERS, 'unset', 'omit', 'pick', 'defaultsDeep'],
    example: "set({}, 'toString.x', 1)",
    lodash: 'It writes to the `toString` function that all objects share.',
    dashlet: 'No path enters an inherited method, of a built-in or of a class: `{ toString: { x: 1 } }`.',
  },
  {
    kind: 'Built-ins stay as they were',
    methods: [...PATH_WRITERS, 'unset', 'omit', 'pick'],
    example: "set({ math: Math }, 'math.max', 1)",
    lodash: 'It replaces `Math.max` for the whole program.',
    dashlet:
      'Nothing changes, since the path leads from your data to a built-in. A built-in that you pass as the target is changed, but no path leads from it to a prototype.',
  },
  {
    kind: 'Built-ins stay as they were',
    methods: DEEP_MERGES,
    example: 'merge({ math: Math }, { math: { max: 1 } })',
    lodash: 'It replaces `Math.max` for the whole program.',
    dashlet:
      'A built-in that your data holds is left as it is. One that you pass as the target is merged into, but its prototype is not.',
  },
  {
    kind: 'Inputs stay as they were',
    methods: ['omit', 'pick', 'zipObjectDeep'],
    example: "omit(order, 'lines[0].id')",
    lodash: 'It deletes `id` from `order` too.',
    dashlet: '`order` is left as it was.',
  },
  {
    kind: 'Inputs stay as they were',
    methods: ['zipObjectDeep'],
    example: "zipObjectDeep(['user', 'user.id'], [user, user.id]).user === user",
    lodash: 'The value is shared, and written to: `true`.',
    dashlet: 'A value that a later path goes through is copied, even if nothing in it changes: `false`.',
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['omit'],
    example: "omit({ a: user, b: user }, 'a', 'a.id')",
    lodash: 'It drops `id` from `b` too.',
    dashlet: '`b` keeps its `id`, since no path is followed through a key that is dropped.',
  },
  {
    kind: 'Inputs stay as they were',
    methods: ['omit'],
    example: "omit({ get secret() { throw new Error('read'); } }, 'secret')",
    lodash: 'It runs the getter, and throws.',
    dashlet: 'The getter never runs: `{}`.',
  },
  {
    kind: 'Inputs stay as they were',
    methods: DEEP_MERGES,
    example: "merge({}, { key: Buffer.from('ab') }, { key: { 0: 0 } })",
    lodash: "The result shares the first source's memory, so the second source overwrites that Buffer.",
    dashlet: 'The Buffer is copied, as other typed arrays are.',
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['defaultsDeep'],
    example: 'defaultsDeep({}, { valueOf: 1 })',
    lodash: 'The inherited method counts as a value, and the key is lost: `{}`.',
    dashlet: 'The key is filled in, as by `defaults`: `{ valueOf: 1 }`.',
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['defaultsDeep'],
    example: 'defaultsDeep({ node: { next: 1 } }, { node: nodeWhoseNextIsItself })',
    lodash: '`next` is overwritten with a circular reference.',
    dashlet: '`next` stays `1`.',
  },
  {
    kind: 'Built-ins stay as they were',
    methods: ['defaultsDeep'],
    example: 'defaultsDeep({ Job }, { Job: { prototype: { admin: true } } })',
    lodash: 'Every instance of the class `Job` gains `admin`.',
    dashlet: 'The prototype of a class that your data holds is left as it is.',
  },
  {
    kind: 'Depth',
    methods: [...DEEP_MERGES, 'omit'],
    example: 'merge({}, chainOf100000Objects)',
    lodash: 'It overflows the stack, with a RangeError.',
    dashlet: 'It gives the merged chain.',
  },
  {
    kind: 'Private details',
    methods: ['mergeWith'],
    example: 'mergeWith({}, { a: 1 }, (...args) => args[5])',
    lodash: 'The sixth argument is an internal `Stack`.',
    dashlet: 'The sixth argument is a Map with the same entries and `size`.',
  },
];
