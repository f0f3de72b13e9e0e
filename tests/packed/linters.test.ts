import { readFileSync } from 'node:fs';
import { checkPackage, Package } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { expect, test } from 'vitest';
import { filesIn } from '../../scripts/registry/tarballs.js';
import { listStandIns } from '../../scripts/workspace/standIns.js';
import { tarballs as all } from './support/packed.js';

// A stand-in has the shape of its original, without declarations. Its own tests run publint.
const tarballs = all.filter(({ name }) => !listStandIns().some((standIn) => standIn.name === name));

async function attwProblems(name: string, files: Record<string, string>) {
  const placed = Object.entries(files).map(([path, text]) => [`/node_modules/${name}/${path}`, text]);
  const { version } = JSON.parse(files['package.json']);
  const result = await checkPackage(new Package(Object.fromEntries(placed), name, version), {
    // A method's package has these for programs that name the file of a lodash.* package, which is untyped too.
    excludeEntrypoints: name.startsWith('dashlet.') ? ['index', 'index.js'] : [],
  });
  return result.types ? result.problems : [{ kind: 'Untyped' }];
}

test('publint finds nothing to correct in any tarball', async () => {
  const faults = [];
  for (const { name, filename } of tarballs) {
    const tarball = new Uint8Array(readFileSync(filename)).buffer;
    const { messages, pkg } = await publint({ pack: { tarball }, level: 'suggestion' });
    // The packages run on any ES2020 engine, so they name no Node version.
    const heeded = messages.filter(({ code }) => code !== 'USE_ENGINES_NODE');
    faults.push(...heeded.map((message) => `${name}: ${formatMessage(message, pkg, { color: false })}`));
  }
  expect(faults).toEqual([]);
});

test('attw finds no problem in any tarball that can be imported', async () => {
  const faults = [];
  for (const tarball of tarballs) {
    const files = await filesIn(tarball);
    const { bin, main, exports } = JSON.parse(files['package.json']);
    if (bin && !main && !exports) continue;
    const problems = await attwProblems(tarball.name, files);
    faults.push(...problems.map((problem) => ({ name: tarball.name, ...problem })));
  }
  expect(faults).toEqual([]);
});

test('attw notices ESM types on a CommonJS build', async () => {
  const files = await filesIn(tarballs.find(({ name }) => name === 'dashlet.get'));
  files['package.json'] = files['package.json'].replaceAll('.d.cts', '.d.ts');
  expect(await attwProblems('dashlet.get', files)).toContainEqual(
    expect.objectContaining({ kind: 'FalseESM' }),
  );
});
