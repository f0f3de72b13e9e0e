// Compares minified bundles of the 30 most downloaded methods, or of others: npm run bench:size -- [method…]
import { smallPackages, withSnapshot } from '../scripts/budgets/snapshot.js';
import { main } from '../scripts/run.js';
import { RANKING, TOP_30 } from './data/ranking.js';
import { measureSizes } from './size/measure.js';
import { partsTable, sizeTable, sizeVerdicts, totalsTable } from './size/summary.js';
import { printTables, verdictTable } from './support/format.js';
import { saveResult } from './support/results.js';
import { assertKnown } from './support/select.js';

await main(async () => {
  const methods = [...new Set(process.argv.slice(2))];
  const whole = methods.length === 0;
  assertKnown(methods, RANKING, 'method with a lodash.* package');
  const result = await withSnapshot(smallPackages(), ({ project }) =>
    measureSizes(project, whole ? TOP_30 : methods, whole ? ['sum', 'map', 'filter'] : []),
  );
  printTables(partsTable(result), sizeTable(result), totalsTable(result));
  if (!whole) return;
  printTables(verdictTable(sizeVerdicts(result)));
  saveResult('size', result);
});
