// Times a cold require of our packages and of lodash's: npm run bench:load -- [--node <major>]
import { parseArgs } from 'node:util';
import { smallPackages, withSnapshot } from '../scripts/budgets/snapshot.js';
import { main } from '../scripts/run.js';
import { measureLoad } from './load/measure.js';
import { loadTable, loadVerdicts } from './load/summary.js';
import { printTables, verdictTable } from './support/format.js';
import { chooseNode, MAIN_NODE } from './support/node.js';
import { saveResult } from './support/results.js';

await main(async () => {
  const { values } = parseArgs({ options: { node: { type: 'string', default: MAIN_NODE } } });
  const { execPath, version } = await chooseNode(values.node);
  const result = await withSnapshot(smallPackages(), ({ project }) => measureLoad(project, execPath));
  printTables(loadTable(result), verdictTable(loadVerdicts(result)));
  if (values.node === MAIN_NODE) saveResult('load', result, version);
});
