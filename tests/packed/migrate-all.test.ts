import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { createProject, type Project } from '../../scripts/registry/project.js';
import { copiesIn, installWith, migrateAndInstall, openWith, runMigrate } from './support/managers.js';
import { evaluate, installedIn, registry } from './support/packed.js';

// Between them they load lodash whole, single methods and private files. dagre needs graphlib.
const DEPENDENTS = { async: '2.6.4', dagre: '0.8.5' };
const USERS = ['async', 'dagre', 'graphlib'];

// Its name comes first, so npm would hoist its copy of lodash if it could.
const holder = createProject(registry, {
  name: 'a-holder',
  version: '1.0.0',
  dependencies: { lodash: '^4.17.1' },
});
beforeAll(async () => {
  holder.write({ 'index.js': "module.exports = typeof require('lodash/_LazyWrapper');" });
  await holder.run('npm', 'pack');
});

async function expectToWork(app: Project) {
  const code = `const { graphlib, layout } = require('dagre');
    const graph = new graphlib.Graph().setGraph({});
    for (const name of 'ab') graph.setNode(name, { width: 10, height: 10 });
    layout(graph.setEdge('a', 'b', {}));
    require('async/auto')({ a: (done) => done(null, 1), b: ['a', ({ a }, done) => done(null, a + 1)] }, (error, results) =>
      console.log(JSON.stringify([graph.node('b').y, results])));`;
  expect(await evaluate(app, 'work.cjs', code)).toEqual([65, { a: 1, b: 2 }]);
  const check = await runMigrate(app, '--all', '--check', '--json');
  expect(check.exitCode, check.stdout + check.stderr).toBe(0);
  expect(JSON.parse(check.stdout)).toMatchObject({ changes: [], removals: [], notices: [] });
}

test.concurrent.each(['npm-10', 'yarn-classic', 'bun'] as const)(
  '%s: the tree ends with one copy of the stand-in',
  async (manager) => {
    const app = await installWith(manager, { dependencies: DEPENDENTS });
    await migrateAndInstall(app, '--all');
    expect(await copiesIn(app)).toEqual([{ name: 'dashlet-lodash', by: USERS }]);
    await expectToWork(app);
  },
);

test.concurrent.each(['npm-10', 'npm', 'pnpm', 'yarn-classic', 'yarn-berry', 'bun'] as const)(
  '%s: a dependent that imports what the stand-in lacks keeps the original',
  async (manager) => {
    const tarball = { 'holder.tgz': readFileSync(join(holder.directory, 'a-holder-1.0.0.tgz')) };
    const app = await installWith(
      manager,
      { dependencies: { 'a-holder': 'file:./holder.tgz', ...DEPENDENTS }, engines: { bun: '>=1.5' } },
      tarball,
    );
    expect(await migrateAndInstall(app, '--all')).toContain(
      'imports lodash/_LazyWrapper, which dashlet-lodash lacks, in index.js.',
    );
    if (manager.startsWith('npm'))
      await (await openWith(manager === 'npm' ? 'npm-10' : 'npm', app)).run('npm', 'ci', '--dry-run');

    expect(await copiesIn(app)).toEqual([
      { name: 'lodash', by: ['a-holder'] },
      { name: 'dashlet-lodash', by: USERS },
    ]);
    expect(await evaluate(app, 'holder.cjs', "console.log(JSON.stringify(require('a-holder')));")).toBe(
      'function',
    );
    await expectToWork(app);
  },
);

test.concurrent('npm-10: a plain install replaces the libraries of workspaces', async () => {
  const manifest = (name: string, dependencies: object) =>
    JSON.stringify({ name, version: '1.0.0', dependencies });
  const app = await installWith(
    'npm-10',
    { workspaces: ['apps/*'] },
    {
      'apps/a/package.json': manifest('a', { async: DEPENDENTS.async }),
      'apps/b/package.json': manifest('b', { underscore: '^1.13.0', backbone: '1.6.0' }),
    },
  );
  expect(await migrateAndInstall(app, '--all')).toMatch(/^Next, run: npm install$/m);
  await app.run('npm', 'install');
  const libraries = installedIn(app).filter(({ path }) => /(lodash|underscore)$/.test(path));
  expect(libraries.map(({ path, name }) => [path, name])).toEqual([
    ['node_modules/lodash', 'dashlet-lodash'],
    ['node_modules/underscore', 'dashlet-underscore'],
  ]);
});
