import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles } from '../../scripts/registry/project.js';
import { checkOut, guardedReleases } from '../../scripts/released/commits.js';
import { faultsSince } from '../../scripts/released/faults.js';
import { generatedFiles } from '../../scripts/workspace/generated.js';
import { ROOT } from '../../scripts/workspace/packages.js';
import { commitAll, git, temporaryFolder } from './folders.js';
import { internal, method } from './samples.js';

const LOW = 'internal/low/src/index.ts';
const MORE = 'internal/low/src/more.ts';
const TOOL = 'packages/tool/package.json';
const RELEASED = {
  'tsconfig.base.json': readFileSync(join(ROOT, 'tsconfig.base.json'), 'utf8'),
  ...internal('low', "export * from './more.js';"),
  [MORE]: 'export type Size = number;\nexport const spare = 1;',
  ...method('one', "import { low } from '@dashlet/low';", 'low'),
  ...method('two'),
  [TOOL]: JSON.stringify({ name: 'tool', bin: { go: './go.js' }, exports: { './extra': './extra.js' } }),
};

function workspace(changes: Record<string, string> = {}, removed?: string) {
  const root = temporaryFolder({ ...RELEASED, ...changes });
  if (removed) rmSync(join(root, removed), { recursive: true });
  for (const [file, content] of generatedFiles(root)) writeFileSync(file, content);
  return root;
}

test.each([
  ['an addition', method('three'), []],
  [
    'a rename with an alias',
    { [MORE]: 'export type Size = number;\nexport const extra = 1;\nexport { extra as spare };' },
    [],
  ],
  ['a lost type', { [MORE]: 'export const spare = 1;' }, ['the export Size of @dashlet/low is gone']],
  ['a lost value', { [MORE]: 'export type Size = number;' }, ['the export spare of @dashlet/low is gone']],
  [
    'a lost subpath and command',
    { [TOOL]: '{ "name": "tool" }' },
    ['the subpath "./extra" of tool is gone', 'the command go of tool is gone'],
  ],
  [
    'another signature',
    { [LOW]: RELEASED[LOW].replace('number = 1', "string = '1'") },
    [expect.stringMatching(/do not compile over today's internals[^]*one\.ts.*TS2322/)],
  ],
])('the faults of %s', async (_, changes, expected) => {
  expect(await faultsSince(workspace(), workspace(changes))).toEqual(expected);
});

test('a lost package is a fault', async () => {
  expect(await faultsSince(workspace(), workspace({}, 'packages/math/two'))).toContain(
    'the package dashlet.two is gone',
  );
});

test('the last commit to write a changelog is guarded beside the first release', async () => {
  const root = temporaryFolder({ '.gitignore': '.cache' });
  const commit = async (files: Record<string, string>) => {
    writeFiles(root, files);
    await commitAll(root);
    return (await git(root, 'rev-parse', 'HEAD')).trim();
  };
  const first = await commit({ 'packages/math/one/src/one.ts': 'first' });
  await commit({ 'packages/math/one/src/one.ts': 'second' });
  expect(await guardedReleases(root, first)).toEqual([first]);

  await commit({ 'packages/math/one/CHANGELOG.md': '## 1.0.1' });
  const latest = await commit({ 'internal/low/CHANGELOG.md': '## 1.1.0' });
  await commit({ 'packages/math/one/src/one.ts': 'unreleased' });
  expect(await guardedReleases(root, first)).toEqual([first, latest]);

  expect(readFileSync(join(await checkOut(root, first), 'packages/math/one/src/one.ts'), 'utf8')).toBe(
    'first',
  );
  expect(await git(root, 'status', '--porcelain')).toBe('');
});

test('a clone without the first release says how to get it', async () => {
  const root = temporaryFolder();
  await commitAll(root);
  await expect(guardedReleases(root)).rejects.toThrow('run "git fetch --unshallow"');
});
