import { describe, expect, test } from 'vitest';
import { offeredAt } from '../completions.js';

const under = (owner: string) => ['address', 'boss', 'name', 'reports'].map((key) => owner + key);

describe.each([
  'chain(users).map(PATH)',
  "chain(users).filter('name').take(2).flatMap(PATH)",
  'chain(users).pluck(PATH)',
  'chain(users).sortBy(PATH)',
  'chain(users).orderBy(PATH)',
  'chain(users).groupBy(PATH)',
  'chain(users).keyBy(PATH)',
  "chain(users).keyBy('name').mapValues(PATH)",
  'chain(user).get(PATH)',
])('%s', (call) => {
  test.each([
    ["'|'", under('')],
    ["'address.|'", ['address.city', 'address.geo']],
    ["'boss.reports[0].boss.|'", under('boss.reports[0].boss.')],
  ])('offers the next step at %s', (path, offered) => {
    expect(offeredAt(call.replace('PATH', path))).toEqual(offered);
  });
});
