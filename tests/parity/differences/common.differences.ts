import type { Difference } from './difference.js';

export default [
  {
    kind: 'BigInt',
    methods: 'all',
    example: 'toNumber(1n)',
    lodash: 'TypeError',
    dashlet: '`1`',
    explains: (lodash, dashlet) =>
      /BigInt/.test(lodash.error?.message) && !/BigInt/.test(dashlet.error?.message),
  },
  {
    kind: 'Other crashes and lost data',
    methods: 'all',
    example: "has([1], [Object(Symbol('id'))])",
    lodash: 'TypeError, as it turns the symbol into a string or a number',
    dashlet: '`false`',
    explains: (lodash, dashlet) =>
      /^Cannot convert a Symbol value/.test(lodash.error?.message) &&
      // Having got past the symbol, dashlet may fail at a later item.
      (!dashlet.error || dashlet.trace.calls.length > lodash.trace.calls.length),
  },
] satisfies Difference[];
