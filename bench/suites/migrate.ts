import { join, resolve } from 'node:path';
import { mkdirSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { filesOf, FORMATS, type Format, type Needs, type Tree } from '../data/lockfiles.js';
import { createRandom, times } from '../data/random.js';
import { TOP_30 } from '../data/ranking.js';
import { workload, type Suite } from '../speed/suite.js';

const PACKAGES = 5000;
const DIRECT = 100;
const TIMEOUT_MILLISECONDS = 60_000;
const RUNNING = -1;

/** Each package has two dependencies on average, and one in twenty also has a lodash.* package. */
function largeTree(): Tree {
  const random = createRandom(1);
  const names = times(PACKAGES, (index) => (index % 4 === 0 ? `@scope/part-${index}` : `package-${index}`));
  const needs = names.map((): Needs => ({}));
  const own: Needs = { 'lodash.get': ['^4.0.0', '4.4.2'] };
  for (const [index, name] of names.entries()) {
    const dependents = index < DIRECT ? [own] : times(1 + random.below(3), () => needs[random.below(index)]);
    for (const dependent of dependents) dependent[name] = [`^1.${random.below(3)}.0`, '1.2.0'];
    if (random.chance(0.05))
      needs[index][`lodash.${random.pick(TOP_30).toLowerCase()}`] = ['^4.0.0', '4.4.2'];
  }
  const packages = Object.fromEntries(names.map((name, index) => [`${name}@1.2.0`, needs[index]]));
  return { workspaces: { '': own }, packages };
}

function writeProject(format: Format): string {
  const folder = resolve(`migrate-${format}`);
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries(filesOf(format, largeTree())))
    writeFileSync(join(folder, file), text);
  return folder;
}

/**
 * Loads the command afresh and runs it with --check. It gets a thread and not a process, because the timer counts
 * only this process's work.
 */
function check(command: string, folder: string): number {
  const exitCode = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)).fill(RUNNING);
  const code = `import('node:worker_threads').then(async ({ workerData: { url, exitCode } }) => {
    await import(url).catch(() => (process.exitCode = 2));
    Atomics.store(exitCode, 0, process.exitCode);
    Atomics.notify(exitCode, 0);
  });`;
  const workerData = { url: pathToFileURL(command).href, exitCode };
  const worker = new Worker(code, { eval: true, argv: [folder, '--check'], workerData, stdout: true });
  Atomics.wait(exitCode, 0, RUNNING, TIMEOUT_MILLISECONDS);
  void worker.terminate();
  if (exitCode[0] !== 1) throw new Error(`--check should find packages to replace, but gave ${exitCode[0]}`);
  return exitCode[0];
}

export default {
  title: 'dashlet-migrate',
  libraries: [
    { name: 'dashlet', role: 'ours', load: (require) => require.resolve('dashlet-migrate/dist/bin.js') },
  ],
  workloads: (Object.keys(FORMATS) as Format[]).map((format) =>
    workload({
      method: 'migrate',
      name: `${format} lockfile, ${PACKAGES.toLocaleString('en')} packages`,
      inputs: () => [writeProject(format)],
      run: check,
    }),
  ),
  targets: { milliseconds: 1000 },
  rounds: 11,
} satisfies Suite;
