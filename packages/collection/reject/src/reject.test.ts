import { expect, test } from 'vitest';
import { reject } from './reject.js';

test('keeps falsy values if there is no test', () => {
  expect(reject([0, 1, '', 'a'])).toEqual([0, '']);
  expect(reject(null)).toEqual([]);
});

test('takes a function of the key, or a pattern', () => {
  expect(reject({ a: 1, b: 2 }, (_, key) => key === 'b')).toEqual([1]);
  expect(reject([{ n: 1 }, { n: 2 }], { n: 1 })).toEqual([{ n: 2 }]);
});
