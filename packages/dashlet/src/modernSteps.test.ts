import { expect, test } from 'vitest';
import _ from './index.js';
import underscore from './underscore/index.js';

test('a step that gives a list, an object or a function carries a chain on', () => {
  const runs = _([{ is_paid: true }, { is_paid: true }, { is_paid: false }])
    .camelCaseKeys()
    .chunkBy(({ isPaid }) => isPaid);
  expect(runs.map('length').value()).toEqual([2, 1]);
  expect(_({ a: 1 }).setPath('b.c', 2).flattenObject().value()).toEqual({ a: 1, 'b.c': 2 });
});

test('a step that gives a single value ends it', () => {
  expect([_('A b').slugify(), _([1, 3]).variance(), _([2]).stableStringify(), _(1).isNotNil()]).toEqual([
    'a-b',
    1,
    '[2]',
    true,
  ]);
});

test('a step that gives a promise ends it, so that it can be awaited', async () => {
  expect(
    await _([1, 2])
      .reverse()
      .mapAsync(async (n) => n * 2),
  ).toEqual([4, 2]);
  expect(
    await _.chain([1, 2])
      .filterAsync(async (n) => n > 1)
      .value(),
  ).toEqual([2]);
});

test('dashlet/underscore has none of them', () => {
  expect(['pipe', 'retry', 'diff', 'walk'].filter((name) => name in underscore)).toEqual([]);
});
