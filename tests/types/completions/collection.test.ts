import { expect, test } from 'vitest';
import { offeredAt } from '../completions.js';

test.each([
  ...'sortBy orderBy groupBy keyBy countBy map pluck partition maxBy minBy meanBy'.split(' '),
  ...'filter reject find findLast some every none'.split(' '),
])('%s offers the next step of a path through a type that holds itself', (method) => {
  expect(offeredAt(`${method}(users, 'boss.reports[0].address.|')`)).toEqual([
    'boss.reports[0].address.city',
    'boss.reports[0].address.geo',
  ]);
});

test.each(['sortBy', 'groupBy', 'keyBy'])('%s offers the keys of an item', (method) => {
  expect(offeredAt(`${method}(users, '|')`)).toEqual(['address', 'boss', 'name', 'reports']);
});

test.each([
  "sortBy(users, ['name', 'address.geo.|'])",
  "orderBy(users, ['name', 'address.geo.|'], ['desc'])",
  "sortBy({ user }, 'address.geo.|')",
  "groupBy({ user }, 'address.geo.|')",
  "keyBy(new Set(users), 'address.geo.|')",
])('%s offers the next step', (call) => {
  expect(offeredAt(call)).toEqual(expect.arrayContaining(['address.geo.lat', 'address.geo.lon']));
});
