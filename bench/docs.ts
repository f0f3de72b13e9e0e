// Writes the figures of docs/performance.md, and its chart, from the last whole runs: npm run bench:docs
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { code, listed } from '../scripts/docs/markdown.js';
import { main, run } from '../scripts/run.js';
import { ROOT } from '../scripts/workspace/packages.js';
import { PEERS } from './modern/peers.js';
import { drawChart } from './report/chart.js';
import {
  fillSections,
  growthSection,
  headlineSection,
  loadSection,
  paragraphs,
  sizeSection,
  speedSection,
  table,
  workloadsSection,
} from './report/sections.js';
import type { SuiteResult } from './speed/measure.js';
import { listSuites } from './speed/suites.js';
import type { Comparison } from './standIns/measure.js';
import { standInTable } from './standIns/summary.js';
import { renderTable, type Table } from './support/format.js';
import { MAIN_NODE } from './support/node.js';
import { readResult } from './support/results.js';

const PAGE = join(ROOT, 'docs', 'performance.md');
const MAIN_PEERS = ['lodash', 'lodash-es', 'es-toolkit', 'underscore', 'fast-equals', 'rfdc'];

function versionsOf(names: string[]): string {
  const versionOf = (name: string): string =>
    JSON.parse(readFileSync(join(ROOT, 'node_modules', name, 'package.json'), 'utf8')).version;
  return listed([...new Set(names)].map((name) => `${code(name)} ${versionOf(name)}`));
}

await main(async () => {
  const [methods, ...suites] = listSuites().map((id) =>
    readResult<SuiteResult>(`speed-${id}`, `npm run bench -- --suite ${id}`),
  );
  const older = readResult<SuiteResult>('speed-methods-node20', 'npm run bench -- --suite methods --node 20');
  const modern = readResult<Record<'sizes' | 'scale', Table>>('modern', 'npm run bench:modern').result;
  const standIns = readResult<Comparison[]>('stand-ins', 'npm run bench:stand-ins');
  const page = fillSections(readFileSync(PAGE, 'utf8'), {
    headline: headlineSection({ [`Node ${MAIN_NODE}`]: methods.result, 'Node 20': older.result }),
    methods: workloadsSection(methods.result),
    suites: suites.map(speedSection).join('\n\n'),
    size: paragraphs(
      sizeSection(readResult('size', 'npm run bench:size')),
      table('The methods that lodash lacks, beside the packages that do one of their jobs', modern.sizes),
    ),
    load: loadSection(readResult('load', 'npm run bench:load')),
    'stand-ins': renderTable(standInTable(standIns.result)),
    growth: paragraphs(
      growthSection(readResult('growth', 'npm run bench:growth')),
      table('Many asynchronous calls', modern.scale),
    ),
    versions: paragraphs(
      `The machine: ${methods.conditions}.`,
      `The peers: ${versionsOf(MAIN_PEERS)}.`,
      `For the methods that lodash lacks: ${versionsOf(Object.values(PEERS))}.`,
    ),
  });
  writeFileSync(PAGE, page);
  writeFileSync(join(ROOT, 'docs', 'performance.svg'), drawChart(methods.result));
  await run('oxfmt', [PAGE], { cwd: ROOT });
  console.log('Wrote docs/performance.md and docs/performance.svg');
});
