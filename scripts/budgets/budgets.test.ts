import { expect, test } from 'vitest';
import { budgetFaults, budgetsFor } from './budgets.js';

test('a budget is the size and 2% more, up to the next ten bytes', () => {
  expect(Object.entries(budgetsFor({ b: 1000, a: 41 }))).toEqual([
    ['a', 50],
    ['b', 1020],
  ]);
});

test('a package over its budget, one without, and a budget left behind are each reported', () => {
  expect(budgetFaults({ exact: 50, over: 51, added: 1 }, { exact: 50, over: 50, gone: 50 })).toEqual([
    'over is 51 B, over its budget of 50 B',
    'added has no budget',
    'gone has a budget but is not a package',
  ]);
});
