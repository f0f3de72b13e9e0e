// Writes the figures of docs/performance.md, and its chart, from the last whole runs: npm run bench:docs
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { main, run } from '../scripts/run.js';
import { ROOT } from '../scripts/workspace/packages.js';
import { drawChart } from './report/chart.js';
import { fillSections, growthSection, loadSection, sizeSection, speedSection } from './report/sections.js';
import type { SuiteResult } from './speed/measure.js';
import { listSuites } from './speed/suites.js';
import { readResult } from './support/results.js';

const PAGE = join(ROOT, 'docs', 'performance.md');

await main(async () => {
  const suites = listSuites().map((id) =>
    readResult<SuiteResult>(`speed-${id}`, `npm run bench -- --suite ${id}`),
  );
  const page = fillSections(readFileSync(PAGE, 'utf8'), {
    speed: suites.map(speedSection).join('\n\n'),
    size: sizeSection(readResult('size', 'npm run bench:size')),
    load: loadSection(readResult('load', 'npm run bench:load')),
    growth: growthSection(readResult('growth', 'npm run bench:growth')),
  });
  const chart = drawChart(suites[0].result);
  writeFileSync(PAGE, page);
  writeFileSync(join(ROOT, 'docs', 'performance.svg'), chart);
  await run('oxfmt', [PAGE], { cwd: ROOT });
  console.log('Wrote docs/performance.md and docs/performance.svg');
});
