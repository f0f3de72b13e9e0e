import { execFileSync } from 'node:child_process';
import { readdirSync, statSync, writeFileSync, type Stats } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { MINIFIED } from '../../scripts/budgets/sizes.js';
import { TOP_30 } from '../data/ranking.js';
import { workTime } from '../support/clock.js';
import { lowerQuartile, rotated } from '../support/statistics.js';
import { PLAIN_ENV } from '../support/worker.js';

const ROUNDS = 15;

/** One figure for a stand-in and for its original. Less is better. */
export interface Comparison {
  what: string;
  unit: 'nanoseconds' | 'bytes';
  ours: number;
  theirs: number;
  /** Whether the stand-in is meant to do no worse. */
  isTarget: boolean;
}

/** What to load, where `name` is the package. */
const LOADS: [original: string, code: (name: string) => string, isTarget: boolean][] = [
  ['lodash', (name) => `require('${name}')`, true],
  ['lodash', (name) => `require('${name}/fp')`, false],
  ['lodash', (name) => `require('${name}/merge')`, false],
  ['underscore', (name) => `require('${name}')`, false],
];

const bothOf = (original: string): string[] => [`dashlet-${original}`, original];

/** Times each piece of code in a new process, by turns. */
function loadTimes(project: string, codes: string[]): number[] {
  const runs = codes.map((code, index) => {
    const file = join(project, `load-${index}.cjs`);
    writeFileSync(
      file,
      `const usage = process.cpuUsage();
      const start = process.hrtime.bigint();
      ${code};
      const clock = Number(process.hrtime.bigint() - start);
      const { user, system } = process.cpuUsage(usage);
      console.log(JSON.stringify([clock, (user + system) * 1000]));`,
    );
    return { file, times: [] as number[] };
  });
  const env = { ...PLAIN_ENV, NODE_COMPILE_CACHE: undefined };
  for (let round = 0; round < ROUNDS; round++) {
    for (const { file, times } of rotated(runs, round)) {
      const [clock, processor] = JSON.parse(
        execFileSync(process.execPath, [file], { env, encoding: 'utf8' }),
      );
      times.push(workTime(clock, processor));
    }
  }
  return runs.map(({ times }) => lowerQuartile(times));
}

function totalOver(project: string, name: string, sizeOf: (stats: Stats) => number): number {
  const directory = dirname(createRequire(join(project, 'index.js')).resolve(`${name}/package.json`));
  const files = readdirSync(directory, { recursive: true, encoding: 'utf8' }).map((file) =>
    statSync(join(directory, file)),
  );
  return files.reduce((total, stats) => total + (stats.isFile() ? sizeOf(stats) : 0), 0);
}

async function bundleSize(project: string, name: string, methods: readonly string[]): Promise<number> {
  const stdin = { contents: `export { ${methods} } from '${name}';`, resolveDir: project };
  return (await build({ ...MINIFIED, stdin })).outputFiles[0].contents.length;
}

export async function measureStandIns(project: string): Promise<Comparison[]> {
  const rows: Comparison[] = [];
  const add = (what: string, unit: Comparison['unit'], [ours, theirs]: number[], isTarget: boolean): void =>
    void rows.push({ what, unit, ours, theirs, isTarget });

  for (const [original, code, isTarget] of LOADS) {
    add(`\`${code(original)}\``, 'nanoseconds', loadTimes(project, bothOf(original).map(code)), isTarget);
  }
  for (const original of ['lodash', 'lodash-es', 'underscore']) {
    const total = (sizeOf: (stats: Stats) => number): number[] =>
      bothOf(original).map((name) => totalOver(project, name, sizeOf));
    add(
      `${original}, files`,
      'bytes',
      total(({ size }) => size),
      original === 'lodash',
    );
    add(
      `${original}, in blocks of 4 KiB`,
      'bytes',
      total(({ size }) => Math.ceil(size / 4096) * 4096),
      original === 'lodash',
    );
  }
  for (const count of [5, 30]) {
    const sizes = await Promise.all(
      bothOf('lodash-es').map((name) => bundleSize(project, name, TOP_30.slice(0, count))),
    );
    add(`lodash-es, a bundle of the ${count} most downloaded methods`, 'bytes', sizes, count === 5);
  }
  return rows;
}
