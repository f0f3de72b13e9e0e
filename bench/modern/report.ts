// The methods that lodash lacks: their bytes beside their peers', and how the async ones scale. npm run bench:modern
import { build } from 'esbuild';
import { MINIFIED, weigh } from '../../scripts/budgets/sizes.js';
import { smallPackages, withSnapshot } from '../../scripts/budgets/snapshot.js';
import { main } from '../../scripts/run.js';
import suite from '../suites/modern.js';
import {
  formatBytes,
  formatMegabytes,
  formatTime,
  printTables,
  verdictTable,
  type Table,
} from '../support/format.js';
import { chooseNode, MAIN_NODE } from '../support/node.js';
import { saveResult } from '../support/results.js';
import { compileWorker, startWorker } from '../support/worker.js';
import { PEER_EXPORTS, PEERS } from './peers.js';
import type { Cost, ScaleWorker } from './scaleWorker.js';

const COUNTS = [250_000, 1_000_000];

/** The minified and the gzipped size of a bundle of one export. */
async function sizesOf(project: string, specifier: string, name: string): Promise<string[]> {
  const stdin = { contents: `export { ${name} } from '${specifier}';`, resolveDir: project };
  const [{ contents }] = (await build({ ...MINIFIED, stdin })).outputFiles;
  const { minified, gzipped } = weigh(contents);
  return [formatBytes(minified), formatBytes(gzipped)];
}

async function sizeTable(project: string): Promise<Table> {
  const methods = [...new Set(suite.workloads.map(({ method }) => method))].sort();
  const rows = methods.map(async (method) => [
    method,
    ...(await sizesOf(project, `dashlet.${method.toLowerCase()}`, method)),
    ...(method in PEERS
      ? [PEERS[method], ...(await sizesOf(project, PEERS[method], PEER_EXPORTS[method] ?? 'default'))]
      : ['', '', '']),
  ]);
  return [['Method', 'Minified', 'Gzipped', 'Peer', 'Minified', 'Gzipped'], ...(await Promise.all(rows))];
}

async function scaleTables(project: string): Promise<Table[]> {
  const code =
    "import { serve } from './support/serve.js'; import { worker } from './modern/scaleWorker.js'; serve(worker);";
  const file = await compileWorker(project, 'scale', code);
  const worker = startWorker<ScaleWorker>(file, [], ['--expose-gc'], (await chooseNode(MAIN_NODE)).execPath);
  const rows: Table = [['Method', 'Calls', 'Time', 'For each call', 'Live heap']];
  const verdicts = [];
  try {
    for (const method of ['forEachAsync', 'limitAsync'] as const) {
      await worker.call('cost', method, 10_000);
      const costs: Cost[] = [];
      for (const count of COUNTS) {
        const { nanoseconds, bytes } = await worker.call('cost', method, count);
        costs.push({ nanoseconds: nanoseconds / count, bytes });
        rows.push([
          method,
          count.toLocaleString('en-US'),
          formatTime(nanoseconds),
          formatTime(nanoseconds / count),
          formatMegabytes(bytes),
        ]);
      }
      const growth = costs[1].nanoseconds / costs[0].nanoseconds;
      verdicts.push({
        target: `${method}: a call takes at most 2× as long among 4× as many`,
        measured: `${growth.toFixed(2)}×`,
        met: growth <= 2,
      });
      if (method === 'forEachAsync') {
        verdicts.push({
          target: `${method}: under 1 MB of live heap`,
          measured: formatMegabytes(costs[1].bytes),
          met: costs[1].bytes < 1e6,
        });
      }
    }
  } finally {
    worker.stop();
  }
  return [rows, verdictTable(verdicts)];
}

await main(() =>
  withSnapshot(smallPackages(), async ({ project }) => {
    const sizes = await sizeTable(project);
    const [scale, verdicts] = await scaleTables(project);
    printTables(sizes, scale, verdicts);
    saveResult('modern', { sizes, scale });
  }),
);
