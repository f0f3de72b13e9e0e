import { expect, test, vi } from 'vitest';
import { overEvery } from './overEvery.js';

test('passes when every function and shorthand does, or there are none', () => {
  const made = overEvery('id', [{ on: true }]);
  expect([made({ id: 1, on: true }), made({ id: 1 }), overEvery()(0)]).toEqual([true, false, true]);
});

test('stops at the first failure, passing on this and every argument', () => {
  const check = vi.fn(() => 0);
  overEvery(check, check).call('self', 1, 2);
  expect([check.mock.contexts, check.mock.calls]).toEqual([['self'], [[1, 2]]]);
});

test.each([1, 2, 3])('gives a boolean for every outcome of %i tests', (count) => {
  for (let bits = 0; bits < 2 ** count; bits++) {
    const answers = Array.from({ length: count }, (_, index) => bits & (1 << index));
    expect(overEvery(answers.map((answer) => () => answer))(0)).toBe(answers.every(Boolean));
  }
});
