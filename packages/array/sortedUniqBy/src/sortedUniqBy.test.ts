import { expect, test } from 'vitest';
import { sortedUniqBy } from './sortedUniqBy.js';

test('keeps the first item of each run of keys', () => {
  expect(sortedUniqBy(['a', 'b', 'cc', 'dd', 'e'], 'length')).toStrictEqual(['a', 'cc', 'e']);
});

test('takes a missing list as empty', () => {
  expect(sortedUniqBy(null, 'id')).toStrictEqual([]);
});
