import { overEvery } from 'dashlet.overevery';
import { expect, test } from 'vitest';
import { conjoin } from './conjoin.js';

test('passes when every item passes every test', () => {
  const made = conjoin<number>(Number.isInteger, (n) => n > 3);
  expect(
    [
      [1, 2, 3],
      [1.5, 2, 1],
      [4.5, 5, 6],
      [4, 5, 6],
    ].map(made),
  ).toEqual([false, false, false, true]);
});

test('tests a whole list, where overEvery picks from it', () => {
  const tests = [(name: string) => name.startsWith('A'), (name: string) => name.endsWith('e')];
  const names = ['Aristotle', 'Aquinas', 'Plato', 'Augustine'];
  const picked = names.filter(overEvery(tests));
  expect(picked).toEqual(['Aristotle', 'Augustine']);
  expect([names, picked].map(conjoin(...tests))).toEqual([false, true]);
});

test('takes shorthands and any collection', () => {
  const on = { on: true };
  const collections = [new Set([on, {}]), new Map([[1, on]]), { a: on }, [{}].values(), null];
  expect(collections.map(conjoin<any>('on', ['on', true]))).toEqual([false, true, true, false, true]);
});
