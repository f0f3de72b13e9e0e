// Measures how time and memory grow with the input: npm run bench:growth -- [method…]
import { smallPackages, withSnapshot } from '../scripts/budgets/snapshot.js';
import { main } from '../scripts/run.js';
import { GROWTH_CASES } from './growth/cases.js';
import { measureGrowth } from './growth/measure.js';
import { growthTable, growthVerdicts, heapTable } from './growth/summary.js';
import { printTables, verdictTable } from './support/format.js';
import { saveResult } from './support/results.js';
import { assertKnown } from './support/select.js';

await main(async () => {
  const methods = process.argv.slice(2);
  assertKnown(methods, ['get', ...GROWTH_CASES.map(({ method }) => method)], 'method with a growth case');
  const result = await withSnapshot(smallPackages(), ({ project }) => measureGrowth(project, methods));
  printTables(growthTable(result), heapTable(result), verdictTable(growthVerdicts(result)));
  if (methods.length === 0) saveResult('growth', result);
});
