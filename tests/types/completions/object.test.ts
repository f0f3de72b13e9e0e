import { describe, expect, test } from 'vitest';
import { offeredAt } from '../completions.js';

const under = (owner: string) => ['address', 'boss', 'name', 'reports'].map((key) => owner + key);

describe.each([
  'get(user, PATH)',
  'get(user, PATH, 0)',
  'has(user, PATH)',
  'hasIn(user, PATH)',
  'set(user, PATH, 1)',
  'unset(user, PATH)',
  'update(user, PATH, String)',
  'updateWith(user, PATH, String, Object)',
  'invoke(user, PATH)',
  'result(user, PATH)',
])('%s', (call) => {
  test.each([
    ["'|'", under('')],
    ["'add|'", under('')],
    ["'address.|'", ['address.city', 'address.geo']],
    ["'address.geo.l|'", ['address.geo.lat', 'address.geo.lon']],
    ["'boss.boss.reports[0].boss.|'", under('boss.boss.reports[0].boss.')],
    ["['address', 'geo', '|']", ['lat', 'lon']],
  ])('offers the next step at %s', (path, offered) => {
    expect(offeredAt(call.replace('PATH', path))).toEqual(offered);
  });
});

test('a list offers an index and its length, and none of its methods', () => {
  expect(offeredAt("get(user, 'reports.|')")).toEqual(['reports.0', 'reports.length']);
});

test('a path is completed before the call is finished', () => {
  expect(offeredAt("set(user, 'address.|')")).toEqual(['address.city', 'address.geo']);
});
