// Rewrites bench/budgets.json from the built packages: npm run budgets
import { writeFileSync } from 'node:fs';
import { BUDGETS_FILE, budgetsFor } from './budgets/budgets.js';
import { packageSizes } from './budgets/sizes.js';
import { publicPackages, withSnapshot } from './budgets/snapshot.js';
import { main } from './run.js';

await main(() =>
  withSnapshot(publicPackages(), async ({ project, names }) => {
    const budgets = budgetsFor(await packageSizes(project, names));
    writeFileSync(BUDGETS_FILE, `${JSON.stringify(budgets, null, 2)}\n`);
    console.log(`Wrote the budgets of ${names.length} packages`);
  }),
);
