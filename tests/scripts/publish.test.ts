import { expect, onTestFinished, test } from 'vitest';
import { clientEnvironment } from '../../scripts/registry/start.js';
import { publishMissing } from '../../scripts/release/publish.js';
import { repositoryOf, webAddressOf } from '../../scripts/release/remote.js';
import { commitAll, git, temporaryFolder } from './folders.js';
import { startMockRegistry } from './mockRegistry.js';

const manifest = (name: string, dependency?: string, fields = {}) =>
  JSON.stringify({
    name,
    version: '1.0.0',
    dependencies: dependency && { [dependency]: 'workspace:^' },
    ...fields,
  });

/** Three packages, whose order by name or folder is not that of their dependencies. */
async function publish(refusals: Record<string, number[]>, repository?: string) {
  const mock = await startMockRegistry(refusals);
  onTestFinished(mock.stop);
  const root = temporaryFolder({
    'package.json': '{ "private": true }',
    'pnpm-workspace.yaml': 'packages: [packages/*]',
    'packages/a/package.json': manifest('dashlet.a', 'dashlet.c'),
    'packages/b/package.json': manifest('@dashlet/b', undefined, { publishConfig: { directory: 'dist' } }),
    'packages/b/dist/package.json': manifest('@dashlet/b'),
    'packages/c/package.json': manifest('dashlet.c', '@dashlet/b'),
    npmrc: `${mock.url.replace('http:', '')}:_authToken=none\n`,
  });
  const env = clientEnvironment({ url: mock.url, directory: root });
  const outcome = await publishMissing({ root, registry: mock.url, repository, env, waits: [1, 1] }).then(
    () => 'done',
    (error) => error.message,
  );
  const uploads = mock.requests.filter((request) => request.startsWith('PUT'));
  return {
    outcome,
    published: mock.published,
    uploads: uploads.map((line) => decodeURIComponent(line.slice(5))),
  };
}

test('dependencies go first, and each package is tried again while the registry limits the rate', async () => {
  expect(await publish({ 'dashlet.c': [429, 429], 'dashlet.a': [429, 429] })).toMatchObject({
    outcome: 'done',
    uploads: ['@dashlet/b', 'dashlet.c', 'dashlet.c', 'dashlet.c', 'dashlet.a', 'dashlet.a', 'dashlet.a'],
  });
});

test.each([
  ['a limit that outlasts the waits', [429, 429, 429]],
  ['any other refusal', [403]],
])('%s ends the release before the dependents', async (_, statuses) => {
  expect(await publish({ 'dashlet.c': [...statuses] })).toMatchObject({
    outcome: expect.stringContaining('Run the release again'),
    uploads: ['@dashlet/b', ...statuses.map(() => 'dashlet.c')],
  });
});

test('each package gets the repository, its own folder there and a homepage', async () => {
  const { published } = await publish({}, 'https://example.com/team/dashlet');
  const fields = (directory: string) => ({
    homepage: 'https://example.com/team/dashlet#readme',
    repository: { type: 'git', url: 'git+https://example.com/team/dashlet.git', directory },
  });
  expect(published).toMatchObject({ 'dashlet.a': fields('packages/a'), '@dashlet/b': fields('packages/b') });
});

test.each([
  ['https://example.com/team/dashlet.git', 'https://example.com/team/dashlet'],
  ['https://name:secret@example.com:8443/team/dashlet/', 'https://example.com:8443/team/dashlet'],
  ['git@example.com:team/dashlet.git', 'https://example.com/team/dashlet'],
  ['ssh://git@example.com:2222/group/team/dashlet.git', 'https://example.com/group/team/dashlet'],
  ['/srv/dashlet.git', undefined],
  ['file:///srv/dashlet.git', undefined],
  ['C:\\code\\dashlet', undefined],
])('the remote %s has the web address %s', (remote, address) => {
  expect(webAddressOf(remote)).toBe(address);
});

test('the repository is that of origin, or of the only remote', async () => {
  const root = temporaryFolder();
  await commitAll(root);
  expect(await repositoryOf(root)).toBeUndefined();
  await git(root, 'remote', 'add', 'fork', 'https://example.com/fork');
  expect(await repositoryOf(root)).toBe('https://example.com/fork');
  await git(root, 'remote', 'add', 'origin', 'https://example.com/origin');
  expect(await repositoryOf(root)).toBe('https://example.com/origin');
});
