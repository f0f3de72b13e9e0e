import { types } from 'node:util';
import type { Excuse } from '../excuses/excuse.js';
import { replaceDeep } from '../excuses/replace.js';

/** How to get the right answer from Underscore, for the entries of differences.ts that generated input can show. */
export const excuses: (Excuse & { methods: string[] })[] = [
  {
    methods: ['isEqual'],
    applies: ({ args, error }) => error instanceof TypeError && args[0]?.every?.((value) => value === null),
    // Underscore answers the case's first three comparisons, and throws on the last, of two wrappers.
    rerun: () => () => [false, false, false, true],
  },
  {
    methods: ['uniq', 'union', 'intersection', 'difference', 'without'],
    applies: ({ argsBefore }) => argsBefore.includes('Number{NaN}'),
    convert: (args) =>
      replaceDeep(args, (value) =>
        types.isNumberObject(value) && Number.isNaN(+value) ? Object(Infinity) : value,
      ),
    blur: (text) => text.replaceAll('Number{Infinity}', 'Number{NaN}'),
  },
  {
    methods: ['reject', 'omit'],
    applies: ({ args: [, test, context] }) => typeof test === 'function' && Object(context) !== context,
    correct: (method) => (collection, test, context) => method(collection, test.bind(context)),
  },
];
