import { expect, test } from 'vitest';
import { budgetFaults, readBudgets } from '../../scripts/budgets/budgets.js';
import { packageSizes } from '../../scripts/budgets/sizes.js';
import { everything, tarballs } from './support/packed.js';

test('every package has a byte budget and is within it', async () => {
  const sizes = await packageSizes(
    everything.directory,
    tarballs.map(({ name }) => name),
  );
  expect(budgetFaults(sizes, readBudgets()), 'If this is meant, run "npm run budgets"').toEqual([]);
});
