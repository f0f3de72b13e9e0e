// One story, told in order: a first release, a user's install, then two releases that reach that user.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createProject, type Project } from '../../scripts/registry/project.js';
import { startRegistry, type RunningRegistry } from '../../scripts/registry/start.js';
import { listPackages, ROOT } from '../../scripts/workspace/packages.js';
import { commitAll } from '../scripts/folders.js';
import { startMockRegistry } from '../scripts/mockRegistry.js';
import { copyCheckout } from './support/checkout.js';
import { evaluate, installedIn, tarballs } from './support/packed.js';

const elsewhere = await startMockRegistry();
let registry: RunningRegistry;
let checkout: Project;
let app: Project;

function versionAfter(name: string, bump: 'minor' | 'patch') {
  const [major, minor, patch] = tarballs
    .find((tarball) => tarball.name === name)
    .version.split('.')
    .map(Number);
  return bump === 'minor' ? `${major}.${minor + 1}.0` : `${major}.${minor}.${patch + 1}`;
}

function publishedTarballs() {
  const files = readdirSync(join(registry.directory, 'storage'), { recursive: true, encoding: 'utf8' });
  return files.filter((file) => file.endsWith('.tgz')).map((file) => file.replaceAll('\\', '/'));
}

/** Runs the release script, and gives the tarballs that it added to the registry. */
async function release() {
  const before = publishedTarballs();
  await commitAll(checkout.directory);
  await checkout.run('npm', 'run', 'release', '--', '--registry', registry.url);
  return publishedTarballs().filter((file) => !before.includes(file));
}

/** Makes a package announce itself when it loads, and writes the changeset for that. */
function change(name: string, bump: string) {
  const entry = relative(ROOT, listPackages().find((pkg) => pkg.name === name).entry);
  const source = readFileSync(join(checkout.directory, entry), 'utf8');
  checkout.write({
    [entry]: `${source}\nReflect.set(globalThis, 'changed ${name}', true);\n`,
    '.changeset/change.md': `---\n'${name}': ${bump}\n---\n\nAnnounce loading.\n`,
  });
}

function changesLoadedBy(name: string) {
  const code = `require('${name}');
    console.log(JSON.stringify(Object.keys(globalThis).filter((key) => key.startsWith('changed '))));`;
  return evaluate(app, 'changes.cjs', code);
}

function versionsInApp() {
  return Object.fromEntries(installedIn(app).map(({ name, version }) => [name, version]));
}

beforeAll(async () => {
  registry = await startRegistry();
  checkout = await copyCheckout(registry);
  checkout.write({ '.npmrc': `registry=${elsewhere.url}\n@dashlet:registry=${elsewhere.url}\n` });
  app = createProject(registry);
});

afterAll(() => Promise.all([registry?.stop(), elsewhere.stop()]));

test('the first release publishes every package, to the named registry and no configured one', async () => {
  expect(await release()).toHaveLength(tarballs.length);
  expect(elsewhere.requests).toEqual([]);

  await app.run('npm', 'install', 'dashlet.sum', 'dashlet.unset', 'dashlet.get');
  expect(await changesLoadedBy('dashlet.unset')).toEqual([]);
});

test('a minor change to sum releases sum alone, and the user upgrades it alone', async () => {
  const version = versionAfter('dashlet.sum', 'minor');
  const before = versionsInApp();
  change('dashlet.sum', 'minor');

  expect(await release()).toEqual([`dashlet.sum/dashlet.sum-${version}.tgz`]);
  const changelog = readFileSync(join(checkout.directory, 'packages/math/sum/CHANGELOG.md'), 'utf8');
  expect(changelog).toContain(`## ${version}`);
  expect(changelog).toContain('Announce loading.');

  await app.run('npm', 'update', 'dashlet.sum', '--prefer-online');
  expect(versionsInApp()).toEqual({ ...before, 'dashlet.sum': version });
  expect(await changesLoadedBy('dashlet.sum')).toEqual(['changed dashlet.sum']);
});

test('a patch to @dashlet/path reaches an installed unset through npm update, with no release of unset', async () => {
  const version = versionAfter('@dashlet/path', 'patch');
  const before = versionsInApp();
  change('@dashlet/path', 'patch');

  expect(await release()).toEqual([`@dashlet/path/path-${version}.tgz`]);

  await app.run('npm', 'update', '--prefer-online');
  expect(versionsInApp()).toEqual({ ...before, '@dashlet/path': version });
  expect(await changesLoadedBy('dashlet.unset')).toEqual(['changed @dashlet/path']);
});

test("the user's tree then holds one copy of each internal", () => {
  const internals = installedIn(app).filter(({ name }) => name.startsWith('@dashlet/'));
  expect(internals.map(({ name }) => name)).toContain('@dashlet/path');
  expect(internals.map(({ path }) => path)).toEqual(internals.map(({ name }) => `node_modules/${name}`));
});
