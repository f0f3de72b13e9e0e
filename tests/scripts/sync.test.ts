import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles } from '../../scripts/registry/project.js';
import { generatedFiles } from '../../scripts/workspace/generated.js';
import { runScript, temporaryWorkspace } from './folders.js';
import { internal, method } from './samples.js';

const MANIFEST = 'packages/math/oneMore/package.json';

function syncedWorkspace() {
  const root = temporaryWorkspace({ ...internal('low'), ...method('oneMore') });
  for (const [file, content] of generatedFiles(root)) writeFileSync(file, content);
  const manifest = () => JSON.parse(readFileSync(join(root, MANIFEST), 'utf8'));
  const edit = (fields: object) =>
    writeFiles(root, { [MANIFEST]: `${JSON.stringify({ ...manifest(), ...fields }, null, 2)}\n` });
  return { root, manifest, edit };
}

test('the check passes a workspace that is in step, whatever its versions', async () => {
  const { root, edit } = syncedWorkspace();
  edit({ version: '2.3.4' });
  expect(await runScript(root, 'sync', ['--check'])).toEqual({
    exitCode: 0,
    stdout: '2 packages, 0 faults\n',
    stderr: '',
  });
});

test('the check fails on an edited manifest, and leaves it as it is', async () => {
  const { root, manifest, edit } = syncedWorkspace();
  edit({ sideEffects: true });
  expect(await runScript(root, 'sync', ['--check'])).toMatchObject({
    exitCode: 1,
    stderr: `${join(MANIFEST)} is out of date: run "npm run sync"\n`,
  });
  expect(manifest().sideEffects).toBe(true);
});

test('the check fails on a new import, a new package and a broken rule', async () => {
  const { root } = syncedWorkspace();
  writeFiles(root, {
    ...method('oneMore', "import { low } from '@dashlet/low';"),
    ...method('two', "import { x } from 'lodash';"),
  });
  const { exitCode, stderr } = await runScript(root, 'sync', ['--check']);
  expect(exitCode).toBe(1);
  expect(stderr.trim().split('\n')).toEqual([
    'dashlet.two imports lodash, which is neither a method nor an internal package',
    `${join(MANIFEST)} is out of date: run "npm run sync"`,
    `${join('packages/math/two/package.json')} is out of date: run "npm run sync"`,
    'tsconfig.paths.json is out of date: run "npm run sync"',
  ]);
});

test('sync rewrites a manifest from the source, and keeps its version', async () => {
  const { root, manifest, edit } = syncedWorkspace();
  edit({ version: '2.3.4', description: 'Stale.', dependencies: { lodash: '*' } });
  writeFiles(root, method('oneMore', "import { low } from '@dashlet/low';"));
  expect((await runScript(root, 'sync')).exitCode).toBe(0);
  expect(manifest()).toMatchObject({
    name: 'dashlet.onemore',
    version: '2.3.4',
    description: 'Gives a number.',
  });
  expect(manifest().dependencies).toEqual({ '@dashlet/low': 'workspace:^' });
});
