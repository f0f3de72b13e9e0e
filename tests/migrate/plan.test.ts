import { describe, expect, test } from 'vitest';
import { filesOf } from './lockfiles.js';
import { MANAGERS, projectOf, SMALL } from './project.js';

const reasons = (project) => project.report().packages.map(({ reason }) => reason);

/** Two packages that need lodash.merge, of which only `modern` has a version that can be replaced. */
function twoMerges(oldRange: string, modernRange = '^4.0.0') {
  return {
    workspaces: { '': { modern: ['^1.0.0', '1.0.0'], '@old/one': ['^2.0.0', '2.0.0'] } },
    packages: {
      'modern@1.0.0': { 'lodash.merge': [modernRange, '4.6.2'] },
      '@old/one@2.0.0': { 'lodash.merge': [oldRange, '3.3.2'] },
    },
  };
}

describe('an override spares a version that is not compatible', () => {
  test.each([
    ['npm', '^3.0.0', ['package.json overrides lodash.merge@^4']],
    ['npm', '3 - 4.2', ['package.json overrides lodash.merge@4.6.2']],
    ['npm', '>=3', []],
    ['npm', 'legacy', []],
    ['pnpm', '>=3', ['pnpm-workspace.yaml overrides modern@1.0.0>lodash.merge']],
    ['yarn-classic', '>=3', ['package.json resolutions **/modern/lodash.merge']],
    ['yarn-berry', '>=3', ['package.json resolutions lodash.merge@npm:^4.0.0']],
  ])('with %s, when it is asked for as %s', (manager, range, changes) => {
    const project = projectOf(filesOf(manager, twoMerges(range)));
    expect(project.changes()).toEqual(changes);
    expect(project.statuses()).toEqual({
      'lodash.merge@3.3.2': 'keep',
      'lodash.merge@4.6.2': changes.length > 0 ? 'replace' : 'keep',
    });
  });

  test('with Yarn classic, when two versions of one parent differ', () => {
    const tree = {
      workspaces: { '': { tool: ['^2.0.0', '2.0.0'], other: ['^1.0.0', '1.0.0'] } },
      packages: {
        'tool@2.0.0': { 'lodash.merge': ['^4.0.0', '4.6.2'] },
        'other@1.0.0': { tool: ['^1.0.0', '1.0.0'], 'lodash.merge': ['^4.0.0', '4.6.2'] },
        'tool@1.0.0': { 'lodash.merge': ['^3.0.0', '3.3.2'] },
      },
    };
    const project = projectOf(filesOf('yarn-classic', tree));
    expect(project.changes()).toEqual(['package.json resolutions **/other/lodash.merge']);
    expect(project.run().stdout).toContain(
      'left for tool@2.0.0: An override for it would also reach a copy that has to stay.',
    );
  });

  test('within a major version', () => {
    const tree = { ...SMALL, packages: { 'signer@9.0.2': { 'lodash.range': ['^3.0.0', '3.2.0'] } } };
    expect(projectOf(filesOf('npm', tree)).changes()).toContain('package.json overrides lodash.range@^3.2.0');
  });
});

describe.each(MANAGERS)('with %s', (manager) => {
  test('each workspace gets its own aliases, and the root the overrides', () => {
    const tree = {
      workspaces: {
        '': { 'lodash.sum': ['^4.0.0', '4.0.2'] },
        'apps/web': { 'lodash.sum': ['^3.6.0', '3.6.2'], signer: ['^9.0.0', '9.0.2'] },
      },
      packages: SMALL.packages,
    };
    const project = projectOf(filesOf(manager, tree, { packageManager: 'pnpm@9.0.0' }));
    project.run('--write');
    expect(JSON.parse(project.read('apps/web/package.json'))).toEqual({
      name: 'apps/web',
      dependencies: { 'lodash.sum': 'npm:dashlet.sum@^1', signer: '^9.0.0' },
    });
    expect(JSON.parse(project.read('package.json')).dependencies).toEqual({ 'lodash.sum': '^4.0.0' });
    expect(project.read('package.json')).toContain('npm:dashlet.once@^1');
  });

  test('what only a replaced package needs leaves with it, before and after --write', () => {
    const tree = {
      workspaces: { '': { 'lodash.template': ['^4.0.0', '4.5.0'] } },
      packages: {
        'lodash.template@4.5.0': {
          'lodash._reinterpolate': ['^3.0.0', '3.0.0'],
          'lodash.templatesettings': ['^4.0.0', '4.2.0'],
        },
        'lodash.templatesettings@4.2.0': { 'lodash._reinterpolate': ['^3.0.0', '3.0.0'] },
      },
    };
    const project = projectOf(filesOf(manager, tree));
    expect(Object.values(project.statuses())).toEqual(['drop', 'replace', 'drop']);
    expect(project.report('--write').changes).toHaveLength(1);
    expect(Object.values(project.statuses())).toEqual(['drop', 'install', 'drop']);
  });

  test('a lockfile that disagrees with package.json is refused', () => {
    const files = filesOf(manager, SMALL);
    const project = projectOf({
      ...files,
      'package.json': files['package.json'].replace('^4.4.0', '^3.0.0'),
    });
    expect(project.run('--write').stderr).toContain('lacks lodash.get@^3.0.0, which package.json asks for');
  });
});

test('npm has to update the overridden packages of a project with workspaces', () => {
  const tree = { ...SMALL, workspaces: { '': {}, app: SMALL.workspaces[''] } };
  expect(projectOf(filesOf('npm', tree)).report().install).toBe('npm update lodash.once && npm install');
});

test.each([
  ['lodash.merge', '3.3.2', 'Only ^4 can be replaced. Takes a customizer as its last argument.'],
  ['lodash.isarray', '2.4.1', 'Only ^3 and ^4 can be replaced. Releases before lodash 4 behave differently.'],
  ['lodash.get', '5.0.0', 'Only ^4 can be replaced.'],
  [
    'lodash.product',
    '18.10.0',
    'dashlet has a method of this name, but this package is not known to be the same method.',
  ],
  ['lodash.combinations', '4.0.0', expect.stringContaining('a third-party package that shares the prefix')],
  ['lodash.constructor', '4.0.0', expect.stringContaining('no method of lodash 4')],
  ['lodash._root', '3.0.1', 'It is an internal part of other lodash.* packages.'],
])('%s %s is left', (name, version, reason) => {
  const project = projectOf(filesOf('npm', { workspaces: { '': { [name]: [version, version] } } }));
  expect(reasons(project)).toEqual([reason]);
  expect(project.changes()).toEqual([]);
});

describe("the project's own choices stand", () => {
  test.each([
    ['npm', { overrides: { 'lodash.once': '4.1.1' } }],
    ['npm', { overrides: { signer: { 'lodash.once@>=4': '4.1.1' } } }],
    ['pnpm', { pnpm: { overrides: { 'signer@9>lodash.once': '4.1.1' } } }],
    ['yarn-classic', { resolutions: { '**/lodash.once': '4.1.1' } }],
    ['yarn-berry', { resolutions: { 'lodash.once@npm:^4.0.0': '4.1.1' } }],
  ])('%s: %j', (manager, fields) => {
    expect(reasons(projectOf(filesOf(manager, SMALL, fields)))).toEqual([
      null,
      'The project has its own override for it.',
    ]);
  });

  test('a peer dependency', () => {
    const project = projectOf(filesOf('npm', SMALL, { peerDependencies: { 'lodash.get': '^4' } }));
    expect(reasons(project)).toEqual(['The project has it as a peer dependency.', null]);
  });

  test('the settings of a template that stays', () => {
    const tree = {
      workspaces: {
        '': { 'lodash.template': ['^4.0.0', '4.5.0'], 'lodash.templatesettings': ['^4.0.0', '4.2.0'] },
      },
    };
    const project = projectOf(filesOf('npm', tree, { overrides: { 'lodash.template': '^4.0.0' } }));
    expect(reasons(project)[1]).toBe('It holds the settings of a lodash.template that stays.');
  });

  test('a folder outside the project', () => {
    const files = filesOf('npm', { workspaces: { '': {}, '../lib': { 'lodash.get': ['^4.0.0', '4.4.2'] } } });
    const project = projectOf(
      Object.fromEntries(Object.entries(files).map(([path, text]) => [`app/${path}`, text])),
    );
    expect(project.at('app').stdout).toContain('why: That folder is outside the project.');
  });
});

describe('pnpm overrides go where its version reads them', () => {
  const OWN_FILE = 'pnpm-workspace.yaml overrides lodash.once@^4';
  const MANIFEST = 'package.json pnpm overrides lodash.once@^4';
  test.each([
    [{}, {}, OWN_FILE],
    [{ packageManager: 'pnpm@9.15.0' }, {}, MANIFEST],
    [{ packageManager: 'pnpm@10.1.0' }, {}, MANIFEST],
    [{ packageManager: 'pnpm@10.9.0' }, { 'pnpm-workspace.yaml': 'overrides:\n  ms: 2.1.3\n' }, OWN_FILE],
    [{ packageManager: 'pnpm@12.0.0', pnpm: { overrides: {} } }, {}, OWN_FILE],
    [{ devEngines: { packageManager: { name: 'pnpm', version: '^9' } } }, {}, MANIFEST],
    [{}, { 'node_modules/.modules.yaml': 'packageManager: pnpm@9.1.0\n' }, MANIFEST],
    [{ pnpm: { overrides: { ms: '2.1.3' } } }, {}, MANIFEST],
  ])('%j %j', (fields, files, change) => {
    expect(projectOf({ ...filesOf('pnpm', SMALL, fields), ...files }).changes()).toContain(change);
  });
});

test.each([
  ['catalog:', 'catalog:\n  lodash.get: SPEC # pinned\n'],
  ['catalog:old', 'catalogs:\n  old:\n    lodash.get: SPEC\n'],
])('the pnpm spec %s is replaced in its catalog', (spec, yaml) => {
  const files = filesOf('pnpm', { workspaces: { '': { 'lodash.get': [spec, '4.4.2'] } } });
  const project = projectOf({ ...files, 'pnpm-workspace.yaml': yaml.replace('SPEC', '^4.4.0') });
  project.run('--write');
  expect(project.read('pnpm-workspace.yaml')).toBe(yaml.replace('SPEC', 'npm:dashlet.get@^1'));
  expect(project.read('package.json')).toBe(files['package.json']);
});
