import { expect, test } from 'vitest';
import { chainOf } from '../../../../tests/support/structures.js';
import { diff } from './diff.js';

const brief = (a, b) => diff(a, b).map(({ type, path }) => `${type} ${path.map(String).join('.')}`);

test('lists each difference with its path and values', () => {
  expect(diff({ a: { b: 1, gone: 2 }, list: [1] }, { a: { b: 3 }, list: [1, { n: 4 }] })).toStrictEqual([
    { type: 'change', path: ['a', 'b'], before: 1, after: 3 },
    { type: 'remove', path: ['a', 'gone'], before: 2, after: undefined },
    { type: 'add', path: ['list', 1], before: undefined, after: { n: 4 } },
  ]);
});

test('compares arrays by index', () => {
  expect(brief([1, 2, 3], [2])).toEqual(['change 0', 'remove 1', 'remove 2']);
  expect(brief([, 1], [undefined, 2])).toEqual(['change 1']);
});

test('tells a missing key from undefined, and sees symbols', () => {
  const [kept, added] = [Symbol('kept'), Symbol('added')];
  expect(brief({ a: undefined, [kept]: 1 }, { [kept]: 2, [added]: 1 })).toEqual([
    'remove a',
    'change Symbol(kept)',
    'add Symbol(added)',
  ]);
});

test('compares other values whole, as isEqual does', () => {
  const make = (n) => ({ at: new Date(n), set: new Set([n]), same: [new Date(0), NaN, n ? 0 : -0] });
  expect(brief(make(0), make(1))).toEqual(['change at', 'change set']);
  expect([brief({ a: [] }, { a: {} }), brief(1, 2), brief(make(0), make(0))]).toEqual([
    ['change a'],
    ['change '],
    [],
  ]);
});

test('reports a shared branch at each place', () => {
  const [a, b] = [{ n: 1 }, { n: 2 }];
  expect(brief([a, a, a], [b, b, { n: 1 }])).toEqual(['change 0.n', 'change 1.n']);
});

test('comes to an end on branches that are shared level after level', () => {
  const doubled = (end) => chainOf(60, (node) => ({ left: node, right: node }), end);
  expect(brief([doubled(1), 1], [doubled(1), 2])).toEqual(['change 1']);
  const differences = diff(doubled(1), doubled(2));
  expect(differences[0]).toMatchObject({ before: 1, after: 2 });
  expect(differences.at(-1).path).toEqual(['right']);
});

test('gives one change at the root for cycles that differ only in length', () => {
  const [short, long]: any[] = [{}, { next: {} }];
  short.next = short;
  long.next.next = long;
  expect(brief(short, long)).toEqual(['change ']);
});
