// Times the built packages beside their peers. bench/README.md has the options.
import { parseArgs } from 'node:util';
import { publicPackages, smallPackages, withSnapshot } from '../scripts/budgets/snapshot.js';
import { main } from '../scripts/run.js';
import { listMethods } from '../scripts/workspace/packages.js';
import { lackingWorkload } from './speed/coverage.js';
import { measureSuite, type SuiteResult } from './speed/measure.js';
import { listSuites, loadSuite, MAIN_SUITE } from './speed/suites.js';
import { extrasTable, hasPeers, lossesOf, meanRatio, speedVerdicts, timeTable } from './speed/summary.js';
import { formatRatio, printTables, verdictTable } from './support/format.js';
import { chooseNode, MAIN_NODE } from './support/node.js';
import { saveResult } from './support/results.js';
import { assertKnown } from './support/select.js';

/** The losses of a longer table are repeated after it. */
const SHORT_TABLE = 20;

function print(result: SuiteResult, whole: boolean): void {
  console.log(`\n${result.title}${whole ? '' : ' (a part of the suite)'}`);
  printTables(timeTable(result), extrasTable(result));
  if (result.rows.some(({ differing }) => differing.length > 0))
    console.log("\n* The result is not the first peer's.");
  const losses = lossesOf(result);
  if (result.rows.length > SHORT_TABLE && losses.length > 0) {
    console.log('\nUnder 1×');
    printTables(timeTable(result, losses));
  }
  if (hasPeers(result)) console.log(`\nGeometric mean: ${formatRatio(meanRatio(result))} the faster peer`);
  printTables(verdictTable(speedVerdicts(result)));
}

function toCount(option: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${option} takes a whole number above 0, not "${text}"`);
  return Number(text);
}

await main(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      suite: { type: 'string' },
      folder: { type: 'string' },
      rounds: { type: 'string' },
      runs: { type: 'string' },
      node: { type: 'string', default: MAIN_NODE },
      steady: { type: 'boolean' },
    },
  });
  const rounds = toCount('rounds', values.rounds);
  const runs = toCount('runs', values.runs);
  const { folder, steady } = values;
  const packages = listMethods();
  if (folder !== undefined)
    assertKnown(
      [folder],
      packages.map(({ category }) => category),
      'folder',
    );
  const inFolder = packages.filter(({ category }) => category === folder);
  const { execPath, version } = await chooseNode(values.node);
  const whole = positionals.length === 0 && folder === undefined;
  const ids = values.suite !== undefined ? [values.suite] : whole ? listSuites() : [MAIN_SUITE];
  assertKnown(ids, listSuites(), 'suite');

  const folders = ids.every((id) => id === MAIN_SUITE) ? smallPackages() : publicPackages();
  await withSnapshot(folders, async ({ project }) => {
    for (const id of ids) {
      const { file, suite } = await loadSuite(id);
      const timed = suite.workloads.map(({ method }) => method);
      assertKnown(positionals, timed, 'benchmarked method');
      const methods = [...positionals, ...inFolder.map((method) => method.id)];
      const result = await measureSuite(project, file, suite, { methods, rounds, runs, execPath, steady });
      print(result, whole);
      const name = values.node === MAIN_NODE ? `speed-${id}` : `speed-${id}-node${values.node}`;
      if (whole && !steady) saveResult(name, result, version);
    }
  });
  const lacking = await lackingWorkload(inFolder);
  if (lacking.length > 0) console.log(`\nWithout a workload: ${lacking.join(' ')}`);
});
