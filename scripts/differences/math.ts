import type { Difference } from './difference.js';

export const differences: Difference[] = [
  {
    kind: 'sum',
    methods: ['sum'],
    example: "sum(['1', '2', null, NaN])",
    lodash: "`'12nullNaN'`",
    dashlet: '`3`',
  },
  {
    kind: 'sum',
    methods: ['sum'],
    example: "sum({ a: { n: 4 }, b: { n: 6 } }, 'n')",
    lodash: '`0`: it takes lists only, and no iteratee',
    dashlet: '`10`',
  },
  {
    kind: 'sum',
    methods: ['sum'],
    example: 'sum([-0])',
    lodash: '`-0`',
    dashlet: '`0`',
  },
  {
    kind: 'BigInt',
    methods: ['sum', 'sumBy'],
    example: 'sumBy([2n ** 64n, null, 1n])',
    lodash: 'TypeError',
    dashlet: '`18446744073709551617n`: missing values cost a total none of its digits',
  },
  {
    kind: 'BigInt',
    methods: ['divide'],
    example: 'divide(1n, 0n)',
    lodash: 'TypeError',
    dashlet: 'RangeError, as `1n / 0n` gives',
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['max', 'maxBy', 'mean', 'meanBy', 'min', 'minBy', 'sumBy'],
    example: "max([1, Symbol('id')])",
    lodash: 'TypeError',
    dashlet: '`1`: a symbol has no rank, and makes a total NaN',
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['ceil', 'floor', 'round'],
    example: 'round(1e300, 20)',
    lodash: '`NaN`, as moving the decimal point overflows',
    dashlet: '`1e300`',
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['random'],
    example: 'random(-Number.MAX_VALUE, Number.MAX_VALUE)',
    lodash: '`Infinity`',
    dashlet: 'a number between the bounds',
  },
];
