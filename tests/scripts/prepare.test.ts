import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles } from '../../scripts/registry/project.js';
import { runScript, temporaryFolder, temporaryWorkspace } from './folders.js';

test.each([
  ['at the root', (root) => root, ''],
  ['in a folder of the checkout', (root) => join(root, 'scripts'), ''],
  ['by a client that does not say where', () => undefined, ''],
  ['in another project', () => temporaryFolder(), 'built\n'],
])('prepare builds only for another project: an install started %s', async (_, startedIn, stdout) => {
  const root = temporaryWorkspace({ 'packages/dashlet/get.js': '' });
  writeFiles(root, { 'scripts/build.ts': "console.log('built');" });
  expect(await runScript(root, 'prepare', [], { INIT_CWD: startedIn(root) })).toMatchObject({
    exitCode: 0,
    stdout,
  });
});
