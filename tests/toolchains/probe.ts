// A program that loads the packages in each way, in syntax that every tool can parse.
import { methods } from '../support/library.js';

const LIBRARY = `{
  sum: require('dashlet')([1, 2]).map((n) => n * 2).sum(),
  title: require('dashlet').titleCase('élanVital'),
  get: [require('dashlet/get'), require('dashlet/get.js')].map((get) => get({ a: [7] }, 'a[0]')),
  chain: require('dashlet/chain')([3, 1]).min().value(),
  pluck: [require('dashlet/underscore'), require('dashlet/underscore.js')].map((_) => _.pluck([{ a: 1 }], 'a')),
}`;

/** An expression that uses `dashlet` and its subpaths, and the value that it should have. */
export const libraryProbe = {
  code: LIBRARY,
  expected: { sum: 6, title: 'Élan Vital', get: [7, 7], chain: 1, pluck: [[1], [1]] },
};

/** The same for the library and every method's package. */
export const fullProbe = {
  code: `{
    library: ${LIBRARY},
    types: { ${methods.map(({ id, name }) => `${id}: typeof require('${name}')`).join(',\n')} },
    byFile: require('dashlet.sum/index.js')([4, 6]),
  }`,
  expected: {
    library: libraryProbe.expected,
    types: Object.fromEntries(
      methods.map(({ id }) => [id, id === 'templateSettings' ? 'object' : 'function']),
    ),
    byFile: 10,
  },
};

export const printing = (expression: string) => `console.log(JSON.stringify(${expression}));`;
