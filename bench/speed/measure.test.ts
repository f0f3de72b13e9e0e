import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { ROOT } from '../../scripts/workspace/packages.js';
import { measureSuite } from './measure.js';
import { createTimer } from './timer.js';

mkdirSync(join(ROOT, '.cache'), { recursive: true });
const project = mkdtempSync(join(ROOT, '.cache', 'suite-'));
afterAll(() => rmSync(project, { recursive: true }));

let count = 0;

/** Measures a suite whose libraries are the given functions. */
async function measure(ours, secondPeer, methods = [], runs = 1) {
  const file = join(project, `suite${count++}.mjs`);
  writeFileSync(
    file,
    `export default {
      libraries: [
        { name: 'ours', role: 'ours', load: () => ${ours} },
        { name: 'reference', role: 'peer', load: () => (n) => n * 2 },
        { name: 'second', role: 'peer', load: () => ${secondPeer} },
      ],
      workloads: ['double', 'other'].map((method) => ({ method, name: 'pair', inputs: () => [1, 2], run: (f, n) => f(n) })),
    };`,
  );
  return measureSuite(project, file, (await import(file)).default, { methods, rounds: 1, runs });
}

test('only the named methods are timed, and a peer that differs is marked', async () => {
  const { rows } = await measure('(n) => n + n', '(n) => n * n', ['double']);
  const time = expect.any(Number);
  expect(rows).toEqual([
    {
      method: 'double',
      name: 'pair',
      nanoseconds: { ours: time, reference: time, second: time },
      differing: ['second'],
    },
  ]);
});

test('each run has new processes', async () => {
  const log = join(project, 'processes');
  const logged = `(process.getBuiltinModule('fs').appendFileSync(${JSON.stringify(log)}, process.pid + '\\n'), (n) => n + n)`;
  await measure(logged, '(n) => n + n', ['double'], 2);
  expect(new Set(readFileSync(log, 'utf8').trim().split('\n')).size).toBe(2);
});

test("a result of ours that is not the reference's fails the run", async () => {
  await expect(measure('(n) => n * n', '(n) => n + n')).rejects.toThrow(
    'ours and reference disagree on double (pair)',
  );
});

test('a library that throws or exits is named, with the workload', async () => {
  await expect(measure('(n) => n + n', '() => { throw new Error("no") }')).rejects.toThrow(
    'second failed on double (pair): no',
  );
  await expect(measure('() => process.exit(3)', '(n) => n + n')).rejects.toThrow('ended with code 3');
});

test('a peer that lacks the method is left out of its row', async () => {
  const { rows } = await measure('(n) => n + n', 'undefined', ['double']);
  expect(Object.keys(rows[0].nanoseconds)).toEqual(['ours', 'reference']);
});

test('an asynchronous workload is awaited, one call at a time', async () => {
  const events = [];
  const run = async (_, n) => {
    events.push(`start ${n}`);
    await null;
    events.push(`end ${n}`);
    return n * 2;
  };
  const timer = createTimer({ method: 'm', name: 'n', inputs: () => [1, 2], run, isAsync: true }, null);
  expect(await timer.results()).toEqual([2, 4]);
  events.length = 0;
  await timer.time(0.1);
  expect(events.slice(-4)).toEqual(['start 1', 'end 1', 'start 2', 'end 2']);
});

test('a mutator never sees an input twice', async () => {
  const seen = [];
  const timer = createTimer(
    {
      method: 'm',
      name: 'n',
      inputs: () => [{}, {}],
      fresh: () => ({}),
      run: (_, input) => seen.push(input),
    },
    null,
  );
  await timer.results();
  await timer.time(0.1);
  await timer.time(0.1);
  expect(seen.length).toBeGreaterThanOrEqual(6);
  expect(new Set(seen).size).toBe(seen.length);
});
