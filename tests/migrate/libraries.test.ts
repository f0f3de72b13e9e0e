// --all: lodash, lodash-es and underscore.
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { filesOf, FORMATS } from '../../bench/data/lockfiles.js';
import { findLackingImport } from '../../packages/migrate/src/imports/specifiers.js';
import { FACTS, MANAGERS, projectOf } from './project.js';
import { zipOf } from './zip.js';

const [LODASH, , UNDERSCORE] = FACTS.standIns;
const ALIAS = `npm:dashlet-lodash@^${LODASH.version}`;
const PRIVATE = "require('lodash/_LazyWrapper');";
const HELD = 'holder@1.0.0 imports lodash/_LazyWrapper, which dashlet-lodash lacks, in lib/index.js.';

const NEW_BUN = { engines: { bun: '>=1.5' } };
const ONE = ['^1.0.0', '1.0.0'];
const TREE = {
  workspaces: { '': { holder: ONE, plain: ONE } },
  packages: {
    'holder@1.0.0': { lodash: ['^4.17.1', '4.17.20'] },
    'plain@1.0.0': { lodash: ['^4.17.2', '4.17.20'] },
  },
};
const WITH_DIRECT = {
  ...TREE,
  workspaces: { '': { ...TREE.workspaces[''], lodash: ['^4.17.0', '4.17.20'] } },
};

function packageIn(folder: string, code = "require('lodash/get');", fields = {}) {
  return {
    [`${folder}/package.json`]: JSON.stringify({ version: '1.0.0', ...fields }),
    [`${folder}/lib/index.js`]: code,
  };
}

const INSTALLED = { ...packageIn('node_modules/holder'), ...packageIn('node_modules/plain') };
const HOLDING = { ...INSTALLED, ...packageIn('node_modules/holder', PRIVATE) };

/** Each dependent of the first package, with why it keeps the original or else what it gets. */
function outcomes(project) {
  const [{ dependents }] = project.report('--all').packages;
  return Object.fromEntries(dependents.map(({ name, action, reason }) => [name, reason ?? action]));
}

test.each(MANAGERS)('with %s, a library is replaced only when asked for', (manager) => {
  const project = projectOf({ ...filesOf(manager, WITH_DIRECT), ...INSTALLED });
  expect(project.run('--check')).toEqual({
    exitCode: 0,
    stdout: expect.stringContaining('The tree also has lodash 4.17.20. Add --all'),
  });
  expect(project.run('--check', '--all', '--exclude', 'lodash').exitCode).toBe(0);
  expect(project.run('--check', '--only', 'lodash').exitCode).toBe(1);
  expect(outcomes(project)).toEqual({
    'package.json': 'alias',
    'holder@1.0.0': 'override',
    'plain@1.0.0': 'override',
  });

  const { changes } = project.report('--all', '--write');
  expect(new Set(changes.map(({ value }) => value))).toEqual(new Set([ALIAS]));
  expect(project.report('--all')).toMatchObject({
    packages: [{ name: 'lodash', status: 'install' }],
    changes: [],
    removals: [],
  });
  expect(project.run('--all', '--check').exitCode).toBe(1);
});

test.each([
  ['lodash', '3.10.1', 'Only ^4 can be replaced. Older releases behave differently.'],
  ['lodash', '4.99.0', 'It is newer than the release that dashlet-lodash follows.'],
  ['lodash-es', '5.0.0', 'It is newer than the release that dashlet-lodash-es follows.'],
  ['underscore', '1.6.0', 'Only ^1.8 can be replaced. Older releases behave differently.'],
])('%s %s stays, and --all is not suggested for it', (name, version, reason) => {
  const project = projectOf(filesOf('npm', { workspaces: { '': { [name]: [version, version] } } }));
  expect(project.report('--all')).toMatchObject({ packages: [{ reason }], changes: [] });
  expect(project.run().stdout).not.toContain('--all');
});

test('the report has totals, advisories and who holds what stays', () => {
  const tree = { ...TREE, workspaces: { '': { ...TREE.workspaces[''], underscore: ['^1.9.0', '1.9.1'] } } };
  const project = projectOf({ ...filesOf('pnpm', tree, { packageManager: 'pnpm@9.0.0' }), ...HOLDING });
  expect(project.run('--all').stdout).toBe(`To replace
  lodash 4.17.20 -> dashlet-lodash
    needed by holder@1.0.0, plain@1.0.0
    left for holder@1.0.0: ${HELD}
    advisory CVE-2021-23337: template runs code from its "variable" option.
    advisory CVE-2025-13465: A path to remove can delete from Object.prototype.
    advisory CVE-2026-2950: A path to remove can delete from Object.prototype, with its keys wrapped in arrays.
    advisory CVE-2026-4800: template runs code from the keys of its "imports" option.
  underscore 1.9.1 -> dashlet-underscore
    needed by package.json
    advisory CVE-2021-23358: template runs code from its "variable" setting.

Would write to package.json
  dependencies > underscore: npm:dashlet-underscore@^${UNDERSCORE.version}
  pnpm > overrides > plain@1.0.0>lodash: ${ALIAS}

2 packages: 2 to replace. 5 known advisories now, and 4 after the migration.

Nothing was changed. Add --write to make these changes.`);
});

describe('a dependent that imports what the stand-in lacks keeps the original', () => {
  const NESTED = ['package.json overrides holder lodash', 'package.json overrides plain lodash'];
  test.each([
    ['npm', NESTED],
    ['bun', NESTED],
    ['pnpm', ['package.json pnpm overrides plain@1.0.0>lodash']],
    ['yarn-classic', ['package.json resolutions **/plain/lodash']],
    ['yarn-berry', ['package.json resolutions lodash@npm:^4.17.2']],
  ])('with %s', (manager, changes) => {
    const project = projectOf({ ...filesOf(manager, TREE, NEW_BUN), ...HOLDING });
    expect(outcomes(project)).toEqual({ 'holder@1.0.0': HELD, 'plain@1.0.0': 'override' });
    expect(project.changes('--all')).toEqual(changes);
    project.run('--all', '--write');
    expect(project.report('--all')).toMatchObject({ changes: [], removals: [] });
  });

  test('npm pins it, and its lockfile moves it out of the way with nothing else changed', () => {
    const files = filesOf('npm', TREE);
    const save = (lock: object) => `\uFEFF${JSON.stringify(lock, null, '\t').replaceAll('\n', '\r\n')}\r\n`;
    const lock = JSON.parse(files['package-lock.json']);
    const project = projectOf({ ...files, 'package-lock.json': save(lock), ...HOLDING });
    project.run('--all', '--write');
    expect(JSON.parse(project.read('package.json')).overrides).toEqual({
      holder: { lodash: '4.17.20' },
      plain: { lodash: ALIAS },
    });
    const { 'node_modules/lodash': entry, ...others } = lock.packages;
    const packages = { ...others, 'node_modules/holder/node_modules/lodash': entry };
    expect(project.read('package-lock.json')).toBe(save({ ...lock, packages }));
  });

  test('in a linked layout, where the version tells the copies apart', () => {
    const store = 'node_modules/.pnpm';
    const project = projectOf({
      ...filesOf('pnpm', TREE),
      ...packageIn(`${store}/plain@1.0.0/node_modules/plain`),
      ...packageIn(`${store}/holder@1.0.0/node_modules/holder`, PRIVATE),
      ...packageIn('node_modules/holder', '', { version: '2.0.0' }),
    });
    const link = (target: string, path: string) =>
      symlinkSync(join(project.root, target), join(project.root, path));
    link(`${store}/plain@1.0.0/node_modules/plain`, 'node_modules/plain');
    link(`${store}/holder@1.0.0/node_modules/holder`, `${store}/plain@1.0.0/node_modules/holder`);
    mkdirSync(join(project.root, 'node_modules/@scope'));
    link('nowhere', 'node_modules/@scope/broken');
    expect(outcomes(project)).toEqual({ 'holder@1.0.0': HELD, 'plain@1.0.0': 'override' });
  });

  const SHARED = 'It has to stay the same copy that holder@1.0.0 keeps.';
  test('and so does every other, if one of them has it as a peer', () => {
    const peer = packageIn('node_modules/plain', '', { peerDependencies: { lodash: '^4' } });
    expect(outcomes(projectOf({ ...filesOf('pnpm', TREE), ...HOLDING, ...peer }))['plain@1.0.0']).toBe(
      SHARED,
    );
  });

  test.each([{}, { packageManager: 'bun@1.4.5' }])('or if Bun may be older than 1.5: %j', (fields) => {
    const project = projectOf({ ...filesOf('bun', TREE, fields), ...HOLDING });
    expect(outcomes(project)['plain@1.0.0']).toBe(SHARED);
    expect(project.run('--all').stdout).toContain('run this again with --pm bun@1.5');
    expect(project.changes('--all', '--pm', 'bun@1.5')).toHaveLength(2);
  });

  test('or if the pin would reach an older lodash below it', () => {
    const packages = {
      ...TREE.packages,
      'holder@1.0.0': { ...TREE.packages['holder@1.0.0'], old: ONE },
      'old@1.0.0': { lodash: ['^3.0.0', '3.10.1'] },
    };
    const project = projectOf({ ...filesOf('npm', { ...TREE, packages }), ...HOLDING });
    expect(project.report('--all')).toMatchObject({ changes: [], removals: [] });
    expect(project.run('--all').stdout).toContain(`left for plain@1.0.0: ${SHARED}`);
  });

  test('one that came later, and has the stand-in, fails --check', () => {
    const files = filesOf('npm', TREE, { overrides: { lodash: ALIAS } });
    const lock = JSON.parse(files['package-lock.json']);
    lock.packages['node_modules/lodash'] = { name: LODASH.name, version: LODASH.version };
    const migrated = { ...files, 'package-lock.json': JSON.stringify(lock) };
    expect(projectOf({ ...migrated, ...INSTALLED }).run('--all', '--check').exitCode).toBe(0);
    expect(projectOf({ ...migrated, ...HOLDING }).run('--all', '--check')).toEqual({
      exitCode: 1,
      stdout: expect.stringContaining(
        `${HELD} It has the stand-in already. Add the override "holder": { "lodash": "<${LODASH.version}" }`,
      ),
    });
  });
});

describe("the project's own import of what the stand-in lacks", () => {
  const OWN = 'The project imports lodash/_LazyWrapper, which dashlet-lodash lacks, in src/a.vue.';

  test.each([
    ['pnpm', 'override'],
    ['yarn-berry', 'override'],
    ...['npm', 'bun', 'yarn-classic'].map((manager) => [
      manager,
      'It has to stay the same copy that package.json keeps.',
    ]),
  ])('with %s keeps its dependency, and the others: %s', (manager, others) => {
    const project = projectOf({ ...filesOf(manager, WITH_DIRECT), ...INSTALLED, 'src/a.vue': PRIVATE });
    expect(outcomes(project)).toEqual({ 'package.json': OWN, 'holder@1.0.0': others, 'plain@1.0.0': others });
  });

  test('keeps every copy if the project declares none, however the file is saved', () => {
    const project = projectOf({
      ...filesOf('npm', TREE),
      ...INSTALLED,
      'src/a.vue': Buffer.from(`\uFEFF${PRIVATE}`, 'utf16le'),
    });
    expect(outcomes(project)).toEqual({ 'holder@1.0.0': OWN, 'plain@1.0.0': OWN });
  });

  test.each([
    ['^4.17.0', 'alias'],
    ['catalog:', 'It shares its catalog entry with src/package.json.'],
  ])('in one workspace, when both ask for %s', (spec, other) => {
    const needs = { lodash: [spec, '4.17.20'] };
    const files = filesOf('pnpm', { workspaces: { '': {}, src: needs, web: needs } });
    const project = projectOf({
      ...files,
      'pnpm-workspace.yaml': 'catalog:\n  lodash: ^4.17.0\n',
      'src/a.vue': PRIVATE,
    });
    expect(outcomes(project)).toEqual({ 'src/package.json': OWN, 'web/package.json': other });
  });
});

test.each(MANAGERS)(
  'with %s and nothing installed, it says that it could not check, and writes nothing',
  (manager) => {
    const project = projectOf(filesOf(manager, WITH_DIRECT));
    const before = project.snapshot();
    expect(project.run('--all', '--write').stdout).toContain(
      'To do: Nothing is installed, so the command could not check',
    );
    expect(project.snapshot()).toEqual(before);
    expect(project.run('--all', '--check').exitCode).toBe(1);
  },
);

test('a dependent that cannot be read keeps the original', () => {
  const project = projectOf({
    ...filesOf('pnpm', TREE),
    ...INSTALLED,
    'node_modules/holder/package.json': '{,}',
  });
  expect(outcomes(project)['holder@1.0.0']).toMatch(
    /could not check holder@1.0.0: .*package.json is not valid JSON/,
  );
});

test("Yarn Berry's packages are read inside their zip files", () => {
  const location = (name: string) =>
    `"packageLocation": "./.yarn/cache/${name}.zip/node_modules/${name}/",\\\n`;
  const filesWith = (plain: Buffer | string) => ({
    ...filesOf('yarn-berry', TREE),
    '.pnp.cjs': location('holder') + location('plain'),
    '.yarn/cache/holder.zip': zipOf(packageIn('node_modules/holder', PRIVATE), true),
    '.yarn/cache/plain.zip': plain,
  });
  const plain = zipOf(
    { ...packageIn('node_modules/plain'), ...packageIn('node_modules/plain/node_modules/b', PRIVATE) },
    false,
  );
  expect(outcomes(projectOf(filesWith(plain)))).toEqual({ 'holder@1.0.0': HELD, 'plain@1.0.0': 'override' });
  expect(outcomes(projectOf(filesWith('cut short')))['plain@1.0.0']).toContain('its zip file is damaged');
});

test('Bun gets a dependency that puts the stand-in at the top, if several need it and one keeps the original', () => {
  const tree = {
    workspaces: { '': { ...TREE.workspaces[''], third: ONE } },
    packages: { ...TREE.packages, 'third@1.0.0': TREE.packages['plain@1.0.0'] },
  };
  const project = projectOf({
    ...filesOf('bun', tree, NEW_BUN),
    ...HOLDING,
    ...packageIn('node_modules/third'),
  });
  project.run('--all', '--write');
  expect(JSON.parse(project.read('package.json')).devDependencies).toEqual({ lodash: ALIAS });
  expect(project.changes('--all')).toEqual([]);
});

test('one dependent that is not installed keeps the original', () => {
  expect(outcomes(projectOf({ ...filesOf('pnpm', TREE), ...packageIn('node_modules/plain') }))).toEqual({
    'holder@1.0.0': 'The command could not check holder@1.0.0: it is not installed.',
    'plain@1.0.0': 'override',
  });
});

test('npm is helped past an alias that it took the locked lodash for', () => {
  const tree = { workspaces: { '': { lodash: ['^4.17.0', '4.17.20'] } } };
  const project = projectOf(filesOf('npm', tree, { dependencies: { lodash: 'npm:dashlet-lodash@^4' } }));
  expect(project.report('--all')).toMatchObject({
    changes: [],
    removals: [{ file: 'package-lock.json', path: ['packages', 'node_modules/lodash'] }],
  });
});

test.each([
  [
    'pnpm',
    "'lodash': 4.17.20",
    `'lodash': dashlet-lodash@${LODASH.version}`,
    `Add the override "holder>lodash": "<${LODASH.version}"`,
  ],
  [
    'yarn-classic',
    '"lodash@^4.17.1"',
    `"lodash@^4.17.1", "lodash@${ALIAS}"`,
    'Remove the resolution that reaches it',
  ],
])('%s is told how to give the original back to a dependent that needs it', (manager, from, to, remedy) => {
  const files = filesOf(manager, TREE);
  const { file } = FORMATS[manager];
  expect(
    projectOf({ ...files, [file]: files[file].replaceAll(from, to), ...HOLDING }).run('--all', '--check'),
  ).toEqual({
    exitCode: 1,
    stdout: expect.stringContaining(`It has the stand-in already. ${remedy}`),
  });
});

test('a library that is patched or forked stays', () => {
  const files = { ...filesOf('npm', WITH_DIRECT), ...INSTALLED };
  const reasonWith = (changed: object) =>
    projectOf({ ...files, ...changed }).report('--all').packages[0].reason;
  expect(reasonWith({ 'patches/lodash+4.17.20.patch': '' })).toBe(
    'It is patched by patches/lodash+4.17.20.patch.',
  );
  const forked = files['package-lock.json'].replace('lodash-4.17.20.tgz', 'fork.tgz');
  expect(reasonWith({ 'package-lock.json': forked })).toBe(
    'It is patched, or does not come from a registry.',
  );
});

describe('npm, which overlooks what is missing below a workspace,', () => {
  test('gets a dependency of the root that fills the gap at the top', () => {
    const project = projectOf({
      ...filesOf('npm', { ...TREE, workspaces: { '': {}, app: { plain: ONE } } }),
      ...INSTALLED,
    });
    expect(project.report('--all')).toMatchObject({
      changes: [{ path: ['devDependencies', 'lodash'], value: ALIAS }, { path: ['overrides', 'lodash'] }],
      removals: [{ path: ['packages', 'node_modules/lodash'] }],
      install: 'npm install',
    });
  });

  test('is left no gap further down', () => {
    const workspaces = { '': { lodash: ['^3.0.0', '3.10.1'] }, app: { plain: ONE } };
    expect(
      projectOf({ ...filesOf('npm', { ...TREE, workspaces }), ...INSTALLED }).report('--all'),
    ).toMatchObject({
      changes: [{ path: ['overrides', 'plain', 'lodash'] }],
      removals: [],
      install: 'npm update lodash && npm install',
    });
  });
});

test('nested copies of a stand-in are pointed out', () => {
  const files = filesOf('npm', TREE, { overrides: { lodash: ALIAS } });
  const lock = JSON.parse(files['package-lock.json']);
  delete lock.packages['node_modules/lodash'];
  for (const name of ['holder', 'plain']) {
    lock.packages[`node_modules/${name}/node_modules/lodash`] = {
      name: LODASH.name,
      version: LODASH.version,
    };
  }
  expect(
    projectOf({ ...files, 'package-lock.json': JSON.stringify(lock), ...INSTALLED }).run('--all').stdout,
  ).toContain('The tree has 2 copies of dashlet-lodash. "npm update lodash" makes them one.');
});

test.each([
  ['import x from "lodash/_LazyWrapper.js"', 'lodash/_LazyWrapper.js'],
  ["export * from'lodash/internal/baseGet'", 'lodash/internal/baseGet'],
  ['await import(/* webpackChunkName: "a" */ `lodash/object/get`)', 'lodash/object/get'],
  ["require.resolve(\n  'lodash/fp/_nothing')", 'lodash/fp/_nothing'],
  ["require 'lodash/object/get'", 'lodash/object/get'],
  ["jest.mock('lodash/object/get')", 'lodash/object/get'],
  ["define(['lodash/_Hash'], f)", 'lodash/_Hash'],
  ["require('../node_modules/lodash/_Hash')", 'lodash/_Hash'],
  ["require('lodash/' + name)", 'lodash/…'],
  ["// A comment, in lines that end in CR.\rrequire('lodash/_Hash')", 'lodash/_Hash'],
  ["/* A\n * comment */ require('lodash/_Hash')", 'lodash/_Hash'],
  ['require(`lodash/_base${name}`)', 'lodash/_base…'],
  [
    "require('lodash'); require('lodash/'); require('lodash/get.js'); require('lodash/fp'); require('lodash/fp/get')",
    undefined,
  ],
  ["require('lodash/_baseRange'); require('lodash/package.json'); import('lodash/get?url')", undefined],
  ["require('lodash-es/_Hash'); require('my-lodash/_Hash'); require('./lodash/_Hash')", undefined],
  ["rules: { 'lodash/prefer-get': 'error' }", undefined],
  ["// require('lodash/_Hash')\n/**\n * import 'lodash/_Hash'\n */", undefined],
  ['"./node_modules/lodash/_Hash.js": function () {}', undefined],
])('the scan of %j finds %s', (code, lacking) => {
  expect(findLackingImport(code, 'lodash', new Set(LODASH.files))).toBe(lacking);
});
