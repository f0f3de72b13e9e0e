import type { DeclaredExcuse } from './excuse.js';

export default [
  {
    kind: 'sum',
    methods: ['sum'],
    applies: ({ result }) => Object.is(result, -0),
    correct: (sum) => (list) => sum([0, ...list]),
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['ceil', 'floor', 'round'],
    applies: ({ result }) => Number.isNaN(result),
    correct: (round) => (value, precision) => {
      // lodash copes with any precision that it can write without an exponent.
      if (precision <= -1e21) return round(value, -1e20);
      // Where moving the decimal point overflows, the number has no digits there to round.
      return Math.abs(value) * 10 ** precision > 1e308 ? Number(value) : round(value, precision);
    },
  },
] satisfies DeclaredExcuse[];
