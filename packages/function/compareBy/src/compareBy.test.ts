import { expect, test } from 'vitest';
import { PlainDate } from '../../../../tests/support/structures.js';
import { compareBy } from './compareBy.js';

const rows = [
  { id: 1, team: 'b', stats: { score: 5 } },
  { id: 2, team: 'a', stats: { score: null } },
  { id: 3, team: 'b', stats: { score: 10 } },
  { id: 4, team: 'a' },
  { id: 5, team: 'a', stats: { score: 9 } },
];
const idsBy = (...rules) => [...rows].sort(compareBy(...rules)).map(({ id }) => id);

test('lets each rule settle the ties of the one before', () => {
  expect(idsBy('team', (row) => -row.id)).toEqual([5, 4, 2, 3, 1]);
  expect(idsBy({ by: 'team', order: 'desc' }, ['stats', 'score'])).toEqual([1, 3, 5, 2, 4]);
});

test('puts missing values last in either order, or first', () => {
  expect(idsBy('stats.score')).toEqual([1, 5, 3, 2, 4]);
  expect(idsBy({ by: 'stats.score', order: 'desc' })).toEqual([3, 5, 1, 2, 4]);
  expect(idsBy({ by: 'stats.score', nulls: 'first' })).toEqual([2, 4, 1, 5, 3]);
  expect(idsBy({ by: 'stats.score', order: 'desc', nulls: 'first' })).toEqual([2, 4, 3, 5, 1]);
});

test('compares the items themselves with no rule, and counts NaN and invalid dates as missing', () => {
  expect([10, NaN, 9n, null, 1].sort(compareBy())).toEqual([1, 9n, 10, NaN, null]);
  expect(
    [2, NaN, 1]
      .map((time) => new Date(time))
      .sort(compareBy())
      .map(Number),
  ).toEqual([1, 2, NaN]);
});

test("takes a collator's compare, and shows it no missing value", () => {
  const { compare } = new Intl.Collator('de', { numeric: true });
  expect(['z', null, 'ä10', 'ä9'].sort(compareBy({ compare, order: 'desc' }))).toEqual([
    'z',
    'ä10',
    'ä9',
    null,
  ]);
  expect([2n, 1n].sort(compareBy({ compare: (a, b) => a - b }))).toEqual([1n, 2n]);
});

test('leaves values that have no primitive, such as those of Temporal, to compare', () => {
  const dates = ['2025-02-01', '2025-01-01'].map((text) => new PlainDate(text));
  const compare = (a, b) => String(a).localeCompare(String(b));
  expect(dates.sort(compareBy({ compare })).map(String)).toEqual(['2025-01-01', '2025-02-01']);
});

test('gives 0 for a tie', () => {
  expect(compareBy({ by: 0, order: 'desc' })([1], [1])).toBe(0);
});
