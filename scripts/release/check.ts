// Fails if a package has changed with no changeset: npm run check:changesets -- [--base <commit>]
import { parseArgs } from 'node:util';
import { main } from '../run.js';
import { ROOT } from '../workspace/packages.js';
import { baseCommit, packagesLackingChangeset } from './changes.js';

await main(async () => {
  const { values } = parseArgs({ options: { base: { type: 'string' } } });
  const base = await baseCommit(ROOT, values.base);
  const lacking = await packagesLackingChangeset(ROOT, base);
  const since = `since ${base.slice(0, 7)}`;
  if (lacking.length > 0) {
    throw new Error(`Changed ${since} with no changeset (run "npm run changeset"):\n${lacking.join('\n')}`);
  }
  console.log(`No package that changed ${since} lacks a changeset`);
});
