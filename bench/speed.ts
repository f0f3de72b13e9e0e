// Times the built packages beside their peers: npm run bench -- [method…] [--suite <name>] [--rounds <count>]
import { parseArgs } from 'node:util';
import { publicPackages, smallPackages, withSnapshot } from '../scripts/budgets/snapshot.js';
import { main } from '../scripts/run.js';
import { measureSuite, type SuiteResult } from './speed/measure.js';
import { listSuites, loadSuite, MAIN_SUITE } from './speed/suites.js';
import { extrasTable, hasPeers, lossesOf, meanRatio, speedVerdicts, timeTable } from './speed/summary.js';
import { formatRatio, printTables, verdictTable } from './support/format.js';
import { saveResult } from './support/results.js';
import { assertKnown } from './support/select.js';

function print(result: SuiteResult, whole: boolean): void {
  console.log(`\n${result.title}${whole ? '' : ' (a part of the suite)'}`);
  printTables(timeTable(result), extrasTable(result));
  if (result.rows.some(({ differing }) => differing.length > 0))
    console.log("\n* The result is not the first peer's.");
  const losses = lossesOf(result);
  if (whole && losses.length > 0) {
    console.log('\nUnder 1×');
    printTables(timeTable(result, losses));
  }
  if (hasPeers(result)) console.log(`\nGeometric mean: ${formatRatio(meanRatio(result))} the faster peer`);
  printTables(verdictTable(speedVerdicts(result)));
}

await main(async () => {
  const { values, positionals: methods } = parseArgs({
    allowPositionals: true,
    options: { suite: { type: 'string' }, rounds: { type: 'string' } },
  });
  if (values.rounds !== undefined && !/^[1-9]\d*$/.test(values.rounds)) {
    throw new Error(`--rounds takes a whole number above 0, not "${values.rounds}"`);
  }
  const rounds = values.rounds === undefined ? undefined : Number(values.rounds);
  const whole = methods.length === 0;
  const ids = values.suite !== undefined ? [values.suite] : whole ? listSuites() : [MAIN_SUITE];
  assertKnown(ids, listSuites(), 'suite');

  const folders = ids.every((id) => id === MAIN_SUITE) ? smallPackages() : publicPackages();
  await withSnapshot(folders, async ({ project }) => {
    for (const id of ids) {
      const { file, suite } = await loadSuite(id);
      assertKnown(
        methods,
        suite.workloads.map(({ method }) => method),
        'benchmarked method',
      );
      const result = await measureSuite(project, file, suite, { methods, rounds });
      print(result, whole);
      if (whole) saveResult(`speed-${id}`, result);
    }
  });
});
