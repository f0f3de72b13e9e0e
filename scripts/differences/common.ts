import type { Difference } from './difference.js';

export const differences: Difference[] = [
  {
    kind: 'BigInt',
    methods: 'all',
    example: 'toNumber(1n)',
    lodash: 'TypeError',
    dashlet: '`1`',
  },
  {
    kind: 'Data under risky names',
    methods: 'all',
    example: 'Object.freeze(Object.prototype); cloneDeep({ valueOf: 1 })',
    lodash: '`{}`',
    dashlet: '`{ valueOf: 1 }`',
  },
  {
    kind: 'Other crashes and lost data',
    methods: 'all',
    example: "has([1], [Object(Symbol('id'))])",
    lodash: 'TypeError, as it turns the symbol into a string or a number',
    dashlet: '`false`',
  },
];
