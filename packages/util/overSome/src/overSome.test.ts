import { expect, test, vi } from 'vitest';
import { overSome } from './overSome.js';

test('passes when any function or shorthand does', () => {
  const made = overSome('id', [{ on: true }]);
  expect([made({ on: true }), made({}), overSome()(1)]).toEqual([true, false, false]);
});

test('stops at the first pass, passing on this and every argument', () => {
  const check = vi.fn(() => 1);
  overSome(check, check).call('self', 1, 2);
  expect([check.mock.contexts, check.mock.calls]).toEqual([['self'], [[1, 2]]]);
});

test.each([1, 2, 3])('gives a boolean for every outcome of %i tests', (count) => {
  for (let bits = 0; bits < 2 ** count; bits++) {
    const answers = Array.from({ length: count }, (_, index) => bits & (1 << index));
    expect(overSome(answers.map((answer) => () => answer))(0)).toBe(answers.some(Boolean));
  }
});
