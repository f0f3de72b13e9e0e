// The methods that have no lodash namesake take Maps, Sets and iterators too.
import { describe, expect, test } from 'vitest';
import { loadMethod } from '../support/library.js';
import { foreign } from '../support/values.js';

const join = (text, word) => `${text} ${word}`;

/** A method, how to call it on a collection of '30', '1' and '20', and the result. */
const ROWS: [name: string, run: (method: any, collection: unknown) => unknown, gives: unknown][] = [
  ['compactMap', (method, c) => method(c, 1), ['0', '0']],
  ['filterBy', (method, c) => method(c, 'length', 1, 'gt'), ['30', '20']],
  ['findBy', (method, c) => method(c, 'length', 1), '1'],
  ['findWhere', (method, c) => method(c, { length: 1 }), '1'],
  ['median', (method, c) => method(c), 20],
  ['nest', (method, c) => method(c, 'length', 0), { 1: { 1: ['1'] }, 2: { 2: ['20'], 3: ['30'] } }],
  ['none', (method, c) => method(c, { length: 1 }), false],
  ['pluck', (method, c) => method(c, 'length'), [2, 1, 2]],
  ['power', (method, c) => method(c, 2), [900, 1, 400]],
  ['product', (method, c) => method(c), 600],
  ['queue', (method, c) => method(c).state, ['30', '1', '20']],
  ['reductions', (method, c) => method(c, join), ['30 1', '30 1 20']],
  ['reductionsRight', (method, c) => method(c, join), ['20 1', '20 1 30']],
  ['sortWith', (method, c) => method(c, (a, b) => b - a), ['30', '20', '1']],
  ['stack', (method, c) => method(c).state, ['30', '1', '20']],
  ['toObject', (method, c) => Object.values(method(c)), ['30', '1', '20']],
  ['where', (method, c) => method(c, { length: 2 }), ['30', '20']],
];

const VALUES = { c: '30', a: '1', b: '20' };

describe.each([
  ['an object', () => ({ ...VALUES })],
  ['a Map', () => new Map(Object.entries(VALUES))],
  ['a Set of another realm', () => new foreign.Set(Object.values(VALUES))],
  ['an iterator', () => Object.values(VALUES).values()],
  ['an empty Map with keys of its own', () => Object.assign(new Map(), VALUES)],
])('given %s', (_, make) => {
  test.each(ROWS)('%s works on its values', async (name, run, gives) => {
    expect(run(await loadMethod(name), make())).toEqual(gives);
  });
});

test.each([
  ['findBy', ['id', 2, 'gte']],
  ['findWhere', [{ id: 2 }]],
  ['none', [{ id: 2 }]],
])('%s reads an iterator no further than the answer', async (name, args) => {
  const rows = [{ id: 1 }, { id: 2 }, { id: 3 }].values();
  (await loadMethod(name))(rows, ...args);
  expect([...rows]).toEqual([{ id: 3 }]);
});

test.each([
  ['countBy', (count) => count],
  ['groupBy', (count) => Array(count).fill('valueOf')],
  ['keyBy', () => 'valueOf'],
  ['nest', (count) => Array(count).fill('valueOf')],
])(
  '%s keeps a key that is read-only on Object.prototype, as all are once it is frozen',
  async (name, holds) => {
    const method = await loadMethod(name);
    const counts = [2, 100];
    let results;
    Object.defineProperty(Object.prototype, 'valueOf', { writable: false });
    try {
      results = counts.map((count) => method(Array(count).fill('valueOf'), String));
    } finally {
      Object.defineProperty(Object.prototype, 'valueOf', { writable: true });
    }
    expect(results.map(Object.entries)).toEqual(counts.map((count) => [['valueOf', holds(count)]]));
  },
);
