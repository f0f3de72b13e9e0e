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

test('takes a single value as a list of one', () => {
  const isPositiveAndEven = conjoin<any>(
    (n) => n > 0,
    (n) => Number(n) % 2 === 0,
  );
  expect([1, 2, -2, 0, NaN, true, 4n, 3n].map(isPositiveAndEven)).toEqual([
    false,
    true,
    false,
    false,
    false,
    false,
    true,
    false,
  ]);
  expect([new Date(2), new Date(3), Object(3)].map(isPositiveAndEven)).toEqual([true, false, false]);
  expect([Symbol('a'), () => {}, /a/, false].map(conjoin(() => false))).toEqual([false, false, false, false]);
});

test('passes an empty collection of any kind, and walks a string by its characters', () => {
  const empties = [[], {}, '', new Set(), new Map(), new Uint8Array(0), new (class {})(), undefined];
  expect(empties.filter(conjoin(() => false))).toEqual(empties);
  expect(['12', '1a'].map(conjoin((digit) => /^\d$/.test(digit)))).toEqual([true, false]);
});
