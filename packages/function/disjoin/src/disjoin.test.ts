import { overSome } from 'dashlet.oversome';
import { expect, test } from 'vitest';
import { disjoin } from './disjoin.js';

test('passes when any item passes any test', () => {
  const made = disjoin<any>((x) => typeof x === 'number' && x % 1 !== 0, Number.isInteger);
  expect(
    [
      [1, '2', '3'],
      [1.5, '2', '3'],
      ['1', '2', '3'],
    ].map(made),
  ).toEqual([true, true, false]);
});

test('tests a whole list, where overSome picks from it', () => {
  const tests = [(name: string) => name.startsWith('A'), (name: string) => name.endsWith('e')];
  const names = ['Aristotle', 'Aquinas', 'Plato', 'Augustine'];
  expect(names.filter(overSome(tests))).toEqual(['Aristotle', 'Aquinas', 'Augustine']);
  expect([names, ['Plato']].map(disjoin(...tests))).toEqual([true, false]);
});

test('takes shorthands and any collection', () => {
  const on = { on: true };
  const collections = [new Set([{}, on]), new Map([[1, on]]), { a: {} }, [on].values(), null];
  expect(collections.map(disjoin<any>('off', { on: true }))).toEqual([true, true, false, true, false]);
});

test('takes a single value as a list of one', () => {
  const isPositive = disjoin<any>((n) => n > 0);
  expect([2, -2, 2n, new Date(2), new Date(0)].map(isPositive)).toEqual([true, false, true, true, false]);
  expect([[], {}, '', undefined].map(disjoin(() => true))).toEqual([false, false, false, false]);
});
