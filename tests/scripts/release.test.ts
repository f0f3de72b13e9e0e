import { expect, onTestFinished, test } from 'vitest';
import { writeFiles } from '../../scripts/registry/project.js';
import { clientEnvironment } from '../../scripts/registry/start.js';
import { uncommittedWork } from '../../scripts/release/guards.js';
import { commitAll, git, runScript, temporaryFolder, temporaryWorkspace } from './folders.js';
import { startMockRegistry } from './mockRegistry.js';
import { method } from './samples.js';

/** A workspace with a release pending, where every default registry setting leads to a mock. */
async function pendingRelease() {
  const mock = await startMockRegistry();
  onTestFinished(mock.stop);
  const settings = `registry=${mock.url}\n@dashlet:registry=${mock.url}\n`;
  const root = temporaryWorkspace({
    ...method('one'),
    '.changeset/fix.md': "---\n'dashlet.one': patch\n---\n\nFix it.\n",
    '.npmrc': settings,
  });
  await commitAll(root);
  const env = clientEnvironment({ url: mock.url, directory: temporaryFolder({ npmrc: settings }) });
  return { mock, root, release: (...args: string[]) => runScript(root, 'release', args, env) };
}

test.each([
  [[], 'Nothing was published: no registry was named.'],
  [['--registry='], 'Nothing was published: no registry was named.'],
  [['--registry', 'nowhere'], '"nowhere" is not an http or https URL'],
  [['--dry-run'], "Unknown option '--dry-run'"],
])('release %j is refused before it changes or sends anything', async (args, message) => {
  const { mock, root, release } = await pendingRelease();
  expect(await release(...args)).toEqual({
    exitCode: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect(mock.requests).toEqual([]);
  expect(await git(root, 'status', '--porcelain')).toBe('');
});

test('provenance is refused where there is no repository to name', async () => {
  const { mock, release } = await pendingRelease();
  expect(await release('--registry', mock.url, '--provenance')).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('Nothing was published: provenance names the repository'),
  });
  expect(mock.requests).toEqual([]);
});

test('a release refuses code that is in no commit', async () => {
  const { mock, root, release } = await pendingRelease();
  writeFiles(root, method('one', '', '2'));
  expect(await release('--registry', mock.url)).toEqual({
    exitCode: 1,
    stdout: '',
    stderr: 'Nothing was published. Commit these files first:\npackages/math/one/src/one.ts\n',
  });
  expect(mock.requests).toEqual([]);
});

test('what an interrupted release leaves behind does not block the next', async () => {
  const { root } = await pendingRelease();
  await git(root, 'rm', '.changeset/fix.md');
  writeFiles(root, { 'packages/math/one/package.json': '{}', 'packages/math/one/CHANGELOG.md': '' });
  expect(await uncommittedWork(root)).toEqual([]);
});
