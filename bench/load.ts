// Times a cold require of the 30 most downloaded methods: npm run bench:load
import { smallPackages, withSnapshot } from '../scripts/budgets/snapshot.js';
import { main } from '../scripts/run.js';
import { measureLoad } from './load/measure.js';
import { loadTable, loadVerdicts } from './load/summary.js';
import { printTables, verdictTable } from './support/format.js';
import { saveResult } from './support/results.js';

await main(async () => {
  const result = await withSnapshot(smallPackages(), ({ project }) => measureLoad(project));
  printTables(loadTable(result), verdictTable(loadVerdicts(result)));
  saveResult('load', result);
});
