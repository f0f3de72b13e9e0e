import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Project } from '../../scripts/registry/project.js';
import { expectJsonwebtokenToWork, USED_BY, VERSIONS } from './support/consumers.js';
import {
  copiesIn,
  installWith,
  MANAGERS,
  migrateAndInstall,
  openWith,
  runMigrate,
} from './support/managers.js';
import { evaluate } from './support/packed.js';

const TABLE = { table: '6.8.1' };

async function lodashIn(app: Project, from?: string): Promise<string[]> {
  const names = (await copiesIn(app, from)).map(({ name }) => name);
  return [...new Set(names.filter((name) => name.startsWith('lodash')))].sort();
}

async function expectCheck(app: Project, exitCode: number) {
  const check = await runMigrate(app, '--check', '--json');
  expect(check.exitCode, check.stdout + check.stderr).toBe(exitCode);
  return JSON.parse(check.stdout);
}

function setFields(app: Project, fields: object) {
  const manifest = JSON.parse(readFileSync(join(app.directory, 'package.json'), 'utf8'));
  app.write({ 'package.json': JSON.stringify({ ...manifest, ...fields }) });
}

test.concurrent.each(MANAGERS)('%s: an app is migrated, reinstalled and still works', async (manager) => {
  // Version 4 of lodash.sum is not compatible, so it has to stay.
  const dependencies = {
    jsonwebtoken: VERSIONS.jsonwebtoken,
    ...TABLE,
    'lodash.get': '^4.4.2',
    'lodash.sum': '^4.0.2',
  };
  const app = await installWith(manager, { dependencies });
  const before = ['get', 'sum', 'truncate', ...USED_BY.jsonwebtoken];
  expect(await lodashIn(app)).toEqual(before.map((id) => `lodash.${id}`).sort());

  await migrateAndInstall(app);
  expect(await lodashIn(app)).toEqual(['lodash.sum']);
  expect(await expectCheck(app, 0)).toMatchObject({
    manager: manager.replace(/-\d+$/, ''),
    packages: [{ name: 'lodash.sum', status: 'keep' }],
    changes: [],
    notices: [],
  });

  // Each npm accepts the other's lockfile.
  if (manager === 'npm' || manager === 'npm-10') {
    await (await openWith(manager === 'npm' ? 'npm-10' : 'npm', app)).run('npm', 'ci');
  }
  await expectJsonwebtokenToWork(app);
  const own = `const { table } = require('table');
    const row = table([['a long cell']], { columns: [{ truncate: 6 }] }).split('\\n')[1];
    console.log(JSON.stringify([row, require('lodash.get')({ a: [7] }, 'a[0]'), require('lodash.sum')(['1', '2'])]));`;
  expect(await evaluate(app, 'own.cjs', own)).toEqual(['║ a lon…      ║', 7, '12']);
});

test.concurrent('overrides with a range in their key are repaired, whether or not npm applied them', async () => {
  const app = await installWith('npm-10', { dependencies: TABLE });
  expect(await app.run('npm', '--version')).toMatch(/^10\./);
  const overrides = { 'lodash.truncate@^4': 'npm:dashlet.truncate@^1' };
  setFields(app, { overrides });
  await app.run('npm', 'install');
  expect(await migrateAndInstall(app)).toContain('npm 9 and 10 ignore those');
  expect(await lodashIn(app)).toEqual([]);

  setFields(app, { overrides });
  const older = await openWith('npm-8', app);
  await expect(older.run('npm', 'ci', '--dry-run')).rejects.toThrow('EUSAGE');
  expect((await runMigrate(app, '--write')).stdout).toContain('No install is needed.');
  await older.run('npm', 'ci', '--dry-run');
});

test.concurrent.each(['npm-8', 'npm-10'] as const)(
  '%s: a copy that has to stay does, and npm 11 agrees',
  async (manager) => {
    const app = await installWith(manager, {
      dependencies: { ...TABLE, 'lodash.truncate': 'npm:lodash.sum@4.0.2' },
    });
    await migrateAndInstall(app);
    expect(await copiesIn(app)).toEqual([
      { name: 'lodash.sum', by: ['app'] },
      { name: 'dashlet.truncate', by: ['table'] },
    ]);
    await (await openWith('npm', app)).run('npm', 'ci', '--dry-run');
  },
);

const WORKSPACE = {
  'apps/a/package.json': JSON.stringify({ name: 'a', version: '1.0.0', dependencies: TABLE }),
};

test.concurrent("npm-10: a workspace's dependency is replaced, and stays so", async () => {
  const app = await installWith('npm-10', { workspaces: ['apps/*'] }, WORKSPACE);
  await migrateAndInstall(app);
  await app.run('npm', 'install');
  expect(await lodashIn(app, './apps/a/package.json')).toEqual([]);
});

test.concurrent.each(['pnpm-9', 'pnpm'] as const)(
  '%s: with a lockfile for each workspace',
  async (manager) => {
    const settings = {
      'pnpm-workspace.yaml': 'packages:\n  - apps/*\nsharedWorkspaceLockfile: false\n',
      '.npmrc': 'shared-workspace-lockfile=false\n',
    };
    const app = await installWith(manager, {}, { ...WORKSPACE, ...settings });
    await migrateAndInstall(app);
    expect(await lodashIn(app, './apps/a/package.json')).toEqual([]);
    await expectCheck(app, 0);
  },
);

test.concurrent('a fresh clone for pnpm 9 is rid of the file that breaks it, and migrated', async () => {
  const app = await installWith('pnpm-9', { dependencies: TABLE });
  rmSync(join(app.directory, 'node_modules'), { recursive: true });
  app.write({ 'pnpm-workspace.yaml': 'overrides:\n  lodash.truncate@^4: npm:dashlet.truncate@^1\n' });
  await expect(app.run('pnpm', 'install')).rejects.toThrow('packages field missing');
  await migrateAndInstall(app);
  expect(await lodashIn(app)).toEqual([]);
});

test.concurrent("Yarn Berry: a catalog's entry is replaced", async () => {
  const files = { '.yarnrc.yml': 'catalog:\n  lodash.get: ^4.4.2\n' };
  const app = await installWith('yarn-berry', { dependencies: { 'lodash.get': 'catalog:' } }, files);
  await migrateAndInstall(app);
  expect(await copiesIn(app)).toEqual([{ name: 'dashlet.get', by: ['app'] }]);
  await expectCheck(app, 0);
});
