import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readManifest } from '../../scripts/budgets/manifests.js';
import versions from '../data/lodash-packages.json' with { type: 'json' };
import { TOP_30 } from '../data/ranking.js';
import { workTime } from '../support/clock.js';
import { install, lodashPackage, ourPackage } from '../support/install.js';
import { lowerQuartile, rotated } from '../support/statistics.js';
import { PLAIN_ENV } from '../support/worker.js';

const ROUNDS = 41;

/** What is loaded, each in a process of its own. The first is the one that has a target. */
const CASES: Record<string, readonly string[]> = {
  'The 30 most downloaded': TOP_30,
  '`merge`': ['merge'],
  '`get`': ['get'],
  '`sum`': ['sum'],
};

export interface Load {
  nanoseconds: number;
  files: number;
  bytes: number;
}

/** What one process reports, with times in nanoseconds. */
interface Run {
  clock: number;
  processor: number;
  files: number;
  bytes: number;
}

export type LoadResult = { methods: string; ours: Load; theirs: Load }[];

/** Installs our packages and their dependencies. npm packs each folder, as it would for a registry. */
async function installOurs(snapshot: string, directory: string): Promise<void> {
  const folderOf = (name: string): string => join(snapshot, 'node_modules', name);
  const names = new Set(Object.values(CASES).flat().map(ourPackage));
  for (const name of names) {
    for (const dependency of Object.keys(readManifest(folderOf(name)).dependencies ?? {}))
      names.add(dependency);
  }
  const dependencies = Object.fromEntries([...names].map((name) => [name, `file:${folderOf(name)}`]));
  await install(
    directory,
    dependencies,
    '--install-links',
    '--offline',
    '--cache',
    join(snapshot, 'npm-cache'),
  );
}

function scriptFor(names: string[]): string {
  return `
    const usage = process.cpuUsage();
    const start = process.hrtime.bigint();
    const methods = ${JSON.stringify(names)}.map((name) => require(name));
    const clock = Number(process.hrtime.bigint() - start);
    const { user, system } = process.cpuUsage(usage);
    if (methods.some((method) => typeof method !== 'function')) throw new Error('A package gave no function');
    const loaded = Object.keys(require.cache).filter((file) => file !== __filename);
    const bytes = loaded.reduce((total, file) => total + require('node:fs').statSync(file).size, 0);
    console.log(JSON.stringify({ clock, processor: (user + system) * 1000, files: loaded.length, bytes }));
  `;
}

function summarize(runs: Run[]): Load {
  const nanoseconds = lowerQuartile(runs.map(({ clock, processor }) => workTime(clock, processor)));
  return { nanoseconds, files: runs[0].files, bytes: runs[0].bytes };
}

/** Times `require` in a new process each time, from two sibling projects that take turns. */
export async function measureLoad(snapshot: string, execPath: string): Promise<LoadResult> {
  const projects = [
    { cwd: join(snapshot, 'ours'), nameOf: ourPackage },
    { cwd: join(snapshot, 'theirs'), nameOf: lodashPackage },
  ];
  await Promise.all([
    installOurs(snapshot, projects[0].cwd),
    install(projects[1].cwd, { ...versions, 'lodash.sum': '4.0.2' }, '--prefer-offline'),
  ]);

  const env = { ...PLAIN_ENV, NODE_COMPILE_CACHE: undefined };
  return Object.entries(CASES).map(([methods, ids]) => {
    const sides = projects.map(({ cwd, nameOf }) => {
      writeFileSync(join(cwd, 'load.cjs'), scriptFor(ids.map(nameOf)));
      return { cwd, runs: [] as Run[] };
    });
    for (let round = 0; round < ROUNDS; round++) {
      for (const { cwd, runs } of rotated(sides, round)) {
        runs.push(JSON.parse(execFileSync(execPath, ['load.cjs'], { cwd, env, encoding: 'utf8' })));
      }
    }
    const [ours, theirs] = sides.map(({ runs }) => summarize(runs));
    return { methods, ours, theirs };
  });
}
