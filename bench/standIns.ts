// Compares the stand-ins with the originals in load time, disk space and bundle size: npm run bench:stand-ins
import { withSnapshot } from '../scripts/budgets/snapshot.js';
import { main } from '../scripts/run.js';
import { listStandIns } from '../scripts/workspace/standIns.js';
import { measureStandIns } from './standIns/measure.js';
import { standInTable, standInVerdicts } from './standIns/summary.js';
import { printTables, verdictTable } from './support/format.js';
import { saveResult } from './support/results.js';

await main(async () => {
  const folders = listStandIns().map(({ directory }) => directory);
  const result = await withSnapshot(folders, ({ project }) => measureStandIns(project));
  printTables(standInTable(result), verdictTable(standInVerdicts(result)));
  saveResult('stand-ins', result);
});
