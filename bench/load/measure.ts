import { execFileSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readManifest } from '../../scripts/budgets/manifests.js';
import { TOP_30 } from '../data/ranking.js';
import { workTime } from '../support/clock.js';
import { install, installLodashPackages, lodashPackage, ourPackage } from '../support/install.js';
import { lowerQuartile, rotated } from '../support/statistics.js';
import { PLAIN_ENV } from '../support/worker.js';

const ROUNDS = 41;

export interface Load {
  library: string;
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

/** Ours, then lodash's. */
export type LoadResult = Load[];

/** Installs our 30 packages and their dependencies. npm packs each folder, as it would for a registry. */
async function installOurs(snapshot: string, directory: string): Promise<void> {
  const folderOf = (name: string): string => join(snapshot, 'node_modules', name);
  const names = new Set(TOP_30.map(ourPackage));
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

/** Times `require` of the 30 most downloaded methods, in a new process each time, from two sibling projects. */
export async function measureLoad(snapshot: string): Promise<LoadResult> {
  const projects = [
    {
      library: 'dashlet',
      directory: join(snapshot, 'ours'),
      names: TOP_30.map(ourPackage),
      runs: [] as Run[],
    },
    {
      library: '`lodash.*`',
      directory: join(snapshot, 'theirs'),
      names: TOP_30.map(lodashPackage),
      runs: [] as Run[],
    },
  ];
  await installOurs(snapshot, projects[0].directory);
  cpSync(await installLodashPackages(), projects[1].directory, { recursive: true });
  for (const { directory, names } of projects) writeFileSync(join(directory, 'load.cjs'), scriptFor(names));

  const env = { ...PLAIN_ENV, NODE_COMPILE_CACHE: undefined };
  for (let round = 0; round < ROUNDS; round++) {
    for (const { directory, runs } of rotated(projects, round)) {
      runs.push(
        JSON.parse(execFileSync(process.execPath, ['load.cjs'], { cwd: directory, env, encoding: 'utf8' })),
      );
    }
  }
  return projects.map(({ library, runs }) => ({
    files: runs[0].files,
    bytes: runs[0].bytes,
    library,
    nanoseconds: lowerQuartile(runs.map(({ clock, processor }) => workTime(clock, processor))),
  }));
}
