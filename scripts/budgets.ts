// Rewrites bench/budgets.json from the built packages. With --check it writes nothing, and fails on an excess.
import { parseArgs } from 'node:util';
import { budgetFaults, budgetsFor, readBudgets, writeBudgets } from './budgets/budgets.js';
import { packageSizes } from './budgets/sizes.js';
import { publicPackages, withSnapshot } from './budgets/snapshot.js';
import { main } from './run.js';

await main(async () => {
  const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
  const sizes = await withSnapshot(publicPackages(), ({ project, names }) => packageSizes(project, names));
  if (!check) writeBudgets(budgetsFor(sizes));
  const faults = budgetFaults(sizes, readBudgets());
  if (faults.length > 0) throw new Error(`${faults.join('\n')}\nIf this is meant, run "npm run budgets".`);
  console.log(`${check ? 'Checked' : 'Wrote'} the budgets of ${Object.keys(sizes).length} packages`);
});
