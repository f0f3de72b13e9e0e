import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles } from '../../scripts/registry/project.js';
import { baseCommit, packagesLackingChangeset } from '../../scripts/release/changes.js';
import { commitAll, git, runScript, temporaryFolder, temporaryWorkspace } from './folders.js';

const manifest = (name: string, version = '1.0.0', fields = {}) =>
  JSON.stringify({ name, version, ...fields });
const changeset = (name: string) => `---\n'${name}': patch\n---\n\nFix it.\n`;

const BASE = {
  '.changeset/earlier.md': changeset('dashlet.sum'),
  'internal/path/package.json': manifest('@dashlet/path'),
  'packages/math/sum/package.json': manifest('dashlet.sum'),
  'packages/math/sum/src/sum.ts': 'before',
  'packages/math/sumBy/package.json': manifest('dashlet.sumby'),
  'packages/tool/package.json': manifest('dashlet-tool'),
  'packages/site/package.json': manifest('site', '1.0.0', { private: true }),
};
const SUM = { 'packages/math/sum/src/sum.ts': 'after' };

async function branchedRepository(root = temporaryFolder(BASE)) {
  await commitAll(root);
  await git(root, 'switch', '--create', 'work');
  return root;
}

async function lackingIn(root: string) {
  return packagesLackingChangeset(root, await baseCommit(root));
}

test.each([
  ['a changed method, despite an earlier changeset', SUM, ['dashlet.sum']],
  ['a new file in an internal', { 'internal/path/src/é.ts': '' }, ['@dashlet/path']],
  ['a changed tool', { 'packages/tool/src/cli.ts': '' }, ['dashlet-tool']],
  [
    'sumBy alone, whose folder starts like another',
    { 'packages/math/sumBy/src/a.ts': '' },
    ['dashlet.sumby'],
  ],
  [
    'a change whose changeset names another',
    { ...SUM, '.changeset/a.md': changeset('dashlet.sumby') },
    ['dashlet.sum'],
  ],
  ['nothing for a change with its changeset', { ...SUM, '.changeset/a.md': changeset('dashlet.sum') }, []],
  ['nothing for a new package', { 'packages/math/add/package.json': manifest('dashlet.add') }, []],
  ['nothing for a private package', { 'packages/site/index.ts': '' }, []],
  [
    'nothing for tests',
    { 'packages/math/sum/src/a.test.ts': '', 'packages/math/sum/src/a.test-d.ts': '' },
    [],
  ],
  [
    'nothing for a released change',
    { ...SUM, 'packages/math/sum/package.json': manifest('dashlet.sum', '1.0.1') },
    [],
  ],
])('reports %s, committed or not', async (_, files, expected) => {
  const root = await branchedRepository();
  writeFiles(root, files);
  expect(await lackingIn(root)).toEqual(expected);
  await commitAll(root);
  expect(await lackingIn(root)).toEqual(expected);
});

test.each([
  ['a method', 'packages/math/sum/src/sum.ts', ['dashlet', 'dashlet.sum']],
  ['an internal', 'internal/path/src/read.ts', ['@dashlet/path', 'dashlet']],
  ['a tool', 'packages/tool/src/cli.ts', ['dashlet-tool']],
  ['the method that depends on it', 'packages/chain/chain/src/chain.ts', []],
])('the library needs a changeset only for what it holds a copy of: %s', async (_, file, expected) => {
  const root = await branchedRepository(
    temporaryFolder({ ...BASE, 'packages/dashlet/package.json': manifest('dashlet') }),
  );
  writeFiles(root, { [file]: 'after' });
  expect(await lackingIn(root)).toEqual(expected);
});

test('a deleted file is a change, and a deleted package is none', async () => {
  const root = await branchedRepository();
  rmSync(join(root, 'packages/math/sum/src/sum.ts'));
  rmSync(join(root, 'packages/tool'), { recursive: true });
  expect(await lackingIn(root)).toEqual(['dashlet.sum']);
});

test('a fresh clone of main passes, and then answers for its own commits', async () => {
  const origin = temporaryFolder(BASE);
  const clone = temporaryFolder();
  await commitAll(origin);
  await git(clone, 'clone', origin, '.');
  expect(await lackingIn(clone)).toEqual([]);
  writeFiles(clone, SUM);
  await commitAll(clone);
  expect(await lackingIn(clone)).toEqual(['dashlet.sum']);
});

test('the command fails with the names, and on a base that it cannot find', async () => {
  const root = await branchedRepository(temporaryWorkspace(BASE));
  writeFiles(root, SUM);
  await commitAll(root);
  expect(await runScript(root, 'release/check')).toMatchObject({
    exitCode: 1,
    stderr: expect.stringMatching(/no changeset.*\ndashlet\.sum\n$/),
  });
  expect(await runScript(root, 'release/check', ['--base', 'HEAD'])).toMatchObject({ exitCode: 0 });
  expect(await runScript(root, 'release/check', ['--base', 'nowhere'])).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('"nowhere" is not a commit'),
  });
});
