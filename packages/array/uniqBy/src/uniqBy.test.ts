import { expect, test } from 'vitest';
import { uniqBy } from './uniqBy.js';

test('keeps the first item for each key', () => {
  expect(uniqBy([{ id: 1, n: 'a' }, { id: 2 }, { id: 1 }], 'id')).toStrictEqual([
    { id: 1, n: 'a' },
    { id: 2 },
  ]);
  expect(uniqBy(['__proto__', 'constructor', '__proto__'])).toStrictEqual(['__proto__', 'constructor']);
  expect(uniqBy(null, 'id')).toStrictEqual([]);
});

test('passes the item alone', () => {
  expect(uniqBy([5, 6], (...args) => args.length)).toStrictEqual([5]);
});
