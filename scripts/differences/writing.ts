import type { Difference } from './difference.js';

const PATH_WRITERS = ['set', 'setWith', 'update', 'updateWith', 'zipObjectDeep'];
const DEEP_MERGES = ['merge', 'mergeWith', 'defaultsDeep'];

export const differences: Difference[] = [
  {
    kind: 'Data under risky names',
    methods: ['pick', 'pickBy', 'omitBy', 'defaults', ...DEEP_MERGES],
    example: "pick({ constructor: 1 }, 'constructor')",
    lodash: '`{}`',
    dashlet: '`{ constructor: 1 }`',
  },
  {
    kind: 'Data under risky names',
    methods: PATH_WRITERS,
    example: "set({}, 'car.prototype', true)",
    lodash: '`{ car: {} }`',
    dashlet: '`{ car: { prototype: true } }`',
  },
  {
    kind: 'Data under risky names',
    methods: ['unset', 'omit'],
    example: "omit({ prototype: { id: 1 } }, 'prototype.id')",
    lodash: '`{ prototype: { id: 1 } }`',
    dashlet: '`{ prototype: {} }`',
  },
  {
    kind: 'Built-ins stay as they were',
    methods: ['assignWith', 'assignInWith', 'extendWith', 'mergeWith', 'update', 'updateWith'],
    example: 'assignWith({}, { constructor: 1 }, (current) => typeof current)',
    lodash: "`{ constructor: 'function' }`: the callback is handed `Object`",
    dashlet: "`{ constructor: 'undefined' }`: an inherited `constructor` or `__proto__` counts as missing",
  },
  {
    kind: 'Built-ins stay as they were',
    methods: [...PATH_WRITERS, 'unset', 'omit', 'pick', 'defaultsDeep'],
    example: "set({}, 'toString.x', 1)",
    lodash: 'writes to the `toString` function that all objects share',
    dashlet: '`{ toString: { x: 1 } }`. No path enters an inherited method, of a built-in or of a class',
  },
  {
    kind: 'Built-ins stay as they were',
    methods: [...PATH_WRITERS, ...DEEP_MERGES, 'unset', 'omit', 'pick'],
    example: "set({ math: Math }, 'math.max', 1)",
    lodash: 'replaces `Math.max`',
    dashlet: 'changes nothing, since the path leads from your data to a built-in',
  },
  {
    kind: 'Inputs stay as they were',
    methods: ['omit', 'pick', 'zipObjectDeep'],
    example: "omit(order, 'lines[0].id')",
    lodash: 'deletes `id` from `order` too',
    dashlet: '`order` is untouched',
  },
  {
    kind: 'Inputs stay as they were',
    methods: ['zipObjectDeep'],
    example: "zipObjectDeep(['user', 'user.id'], [user, user.id]).user === user",
    lodash: '`true`',
    dashlet: '`false`: a value that a later path goes through is copied, even if nothing in it changes',
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['omit'],
    example: "omit({ a: user, b: user }, 'a', 'a.id')",
    lodash: 'drops `id` from `b` too',
    dashlet: '`b` keeps its `id`: no path is followed through a key that is dropped',
  },
  {
    kind: 'Inputs stay as they were',
    methods: ['omit'],
    example: "omit({ get secret() { throw new Error('read'); } }, 'secret')",
    lodash: 'runs the getter, and throws',
    dashlet: '`{}`',
  },
  {
    kind: 'Inputs stay as they were',
    methods: DEEP_MERGES,
    example: "merge({}, { key: Buffer.from('ab') }, { key: { 0: 0 } })",
    lodash: "the result shares the source's memory, so the source is overwritten",
    dashlet: 'the Buffer is copied, as other typed arrays are',
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['defaultsDeep'],
    example: 'defaultsDeep({}, { valueOf: 1 })',
    lodash: '`{}`',
    dashlet: '`{ valueOf: 1 }`, as `defaults` gives',
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['defaultsDeep'],
    example: 'defaultsDeep({ node: { next: 1 } }, { node: nodeWhoseNextIsItself })',
    lodash: '`next` is overwritten with a circular reference',
    dashlet: '`next` stays `1`',
  },
  {
    kind: 'Depth',
    methods: [...DEEP_MERGES, 'omit'],
    example: 'merge({}, chainOf100000Objects)',
    lodash: 'RangeError',
    dashlet: 'the merged chain',
  },
  {
    kind: 'Private details',
    methods: ['mergeWith'],
    example: 'mergeWith({}, { a: 1 }, (...args) => args[5])',
    lodash: 'the sixth argument is an internal `Stack`',
    dashlet: 'a Map with the same entries and `size`',
  },
];
