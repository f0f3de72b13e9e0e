import { expect, test, vi } from 'vitest';
import { memoizeOne } from './memoizeOne.js';

function counting(isEqual?) {
  let runs = 0;
  return memoizeOne((..._args) => ++runs, isEqual);
}

test('remembers the last call only', () => {
  const run = counting();
  expect([run(1), run(1), run(2), run(1), run(1, undefined), run(NaN), run(NaN)]).toEqual([
    1, 1, 2, 3, 4, 5, 5,
  ]);
});

test('tells -0 from 0', () => {
  const run = counting();
  expect([run(0), run(0), run(-0)]).toEqual([1, 1, 2]);
});

test('counts this, also with a comparison of its own', () => {
  const [run, a, b] = [counting(() => true), {}, {}];
  expect([run.call(a, 1), run.call(a, 2), run.call(b, 2)]).toEqual([1, 1, 2]);
});

test('gives isEqual the new arguments, then those of the last run', () => {
  const isEqual = vi.fn(() => true);
  const run = counting(isEqual);
  expect([run('a'), run('b', 1), run('c')]).toEqual([1, 1, 1]);
  expect(isEqual.mock.calls).toEqual([
    [['b', 1], ['a']],
    [['c'], ['a']],
  ]);
});

test('keeps the call before one that throws, until it is cleared', () => {
  const parse = memoizeOne(JSON.parse);
  const list = parse('[]');
  expect(() => parse('[')).toThrow(SyntaxError);
  expect(parse('[]')).toBe(list);
  parse.clear();
  expect(parse('[]')).not.toBe(list);
});
