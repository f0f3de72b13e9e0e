import { describe, expect, test } from 'vitest';
import { filesOf } from '../../bench/data/lockfiles.js';
import { runCommand } from '../../packages/migrate/src/command.js';
import { FACTS, MANAGERS, projectOf, SMALL } from './project.js';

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
    ['npm', '^3.0.0', ['package.json overrides modern lodash.merge']],
    ['npm', 'legacy', ['package.json overrides modern lodash.merge']],
    ['bun', '^3.0.0', ['package.json overrides modern lodash.merge']],
    ['pnpm', '>=3', ['package.json pnpm overrides modern@1.0.0>lodash.merge']],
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
    expect(projectOf(filesOf('pnpm', tree)).changes()).toContain(
      'package.json pnpm overrides lodash.range@^3.2.0',
    );
  });

  test.each([
    ['npm', '^3.0.0', {}, ['package.json overrides lodash.merge@^4 || ^1']],
    ['npm', '3 - 4.2', {}, ['package.json overrides lodash.merge@4.6.2 || ^1']],
    ['npm', '>=3', {}, []],
    ['npm', '<4', {}, []],
    ['npm', 'legacy', {}, []],
    ['npm', '^3.0.0', { packageManager: 'npm@8.19.4' }, []],
    ['bun', '^3.0.0', {}, []],
  ])('with %s, when a package below the parent asks for %s, and %j', (manager, range, fields, changes) => {
    const tree = twoMerges(range);
    tree.packages['modern@1.0.0']['@old/one'] = ['^2.0.0', '2.0.0'];
    const project = projectOf(filesOf(manager, tree, fields));
    expect(project.changes()).toEqual(changes);
    expect(project.run().stdout.includes('needs npm 9 or later')).toBe(changes.length > 0);
  });

  test.each(['yarn-classic', 'yarn-berry'])('with %s, when the two have one range', (manager) => {
    const tree = { ...SMALL, workspaces: { '': { ...SMALL.workspaces[''], other: ['^1.0.0', '1.0.0'] } } };
    tree.packages = { ...SMALL.packages, 'other@1.0.0': SMALL.packages['signer@9.0.2'] };
    const claimed = projectOf(filesOf(manager, tree, { resolutions: { 'other/lodash.once': '4.1.1' } }));
    expect(claimed.statuses()['lodash.once@4.1.1']).toBe('keep');
  });

  test('with a Bun that has no nested overrides', () => {
    const files = filesOf('bun', twoMerges('^3.0.0'));
    const older = files['bun.lock'].replace('"lockfileVersion": 2', '"lockfileVersion": 1');
    expect(projectOf({ ...files, 'bun.lock': older }).changes()).toEqual([]);
  });

  test('npm: when the project has its own override for the parent', () => {
    const project = projectOf(filesOf('npm', twoMerges('^3.0.0'), { overrides: { modern: '1.0.0' } }));
    expect(project.changes()).toEqual(['package.json overrides lodash.merge@^4 || ^1']);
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
  ['lodash.isuuid', '4.0.0', expect.stringContaining('a third-party package that shares the prefix')],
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

  test.each([
    ['npm', { overrides: { 'lodash.once@<4': '4.1.1' } }, 'overrides signer lodash.once'],
    ['npm', { overrides: { other: { 'lodash.once': '3.0.0' } } }, 'overrides signer lodash.once'],
    ['npm', { overrides: { 'lodash.once': { ms: '2.1.3' } } }, 'overrides signer lodash.once'],
    ['bun', { overrides: { 'lodash.once@<4': '4.1.1' } }, 'overrides signer lodash.once'],
    ['pnpm', { pnpm: { overrides: { 'lodash.once@<4': '>=4' } } }, 'pnpm overrides signer@9.0.2>lodash.once'],
    [
      'pnpm',
      { pnpm: { overrides: { '@a/b@>=1>lodash.once': '3' } } },
      'pnpm overrides signer@9.0.2>lodash.once',
    ],
    [
      'yarn-classic',
      { resolutions: { '**/@a/b/lodash.once': '3.0.0' } },
      'resolutions **/signer/lodash.once',
    ],
    [
      'yarn-berry',
      { resolutions: { 'lodash.once@npm:^3.0.0': '4.1.1' } },
      'resolutions lodash.once@npm:^4.0.0',
    ],
  ])('%s: %j reaches nothing, and blocks nothing', (manager, fields, change) => {
    expect(projectOf(filesOf(manager, SMALL, fields)).changes()).toContain(`package.json ${change}`);
  });

  test("a scoped package's override is not taken for an original's", () => {
    const project = projectOf(filesOf('npm', SMALL, { overrides: { '@types/lodash.once': '4.1.9' } }));
    expect(project.changes()).toContain('package.json overrides lodash.once');
  });

  test.each([
    ['patches/lodash.once+4.1.1.patch', {}],
    ['patches/lodash.once+4.1.1.dev.patch', {}],
    ['patches/lodash.once+4.1.1+001+first.patch', {}],
    ['patches/deep/@scope+signer++lodash.once+4.1.1.patch', {}],
    ['my fixes/lodash.once+4.1.1.patch', { postinstall: 'patch-package --patch-dir "my fixes" && tsc' }],
  ])('a package that %s patches', (file, scripts) => {
    const project = projectOf({
      ...filesOf('npm', SMALL, { scripts }),
      [file]: '',
      'patches/@types+lodash.get+4.0.0.patch': '',
    });
    expect(reasons(project)).toEqual([null, `It is patched by ${file}.`]);
  });

  test("an alias of the project's own sets the override's spec, which npm needs to be the same", () => {
    const tree = { ...SMALL, workspaces: { '': { signer: ['^9.0.0', '9.0.2'] } } };
    const dependencies = { signer: '^9.0.0', 'lodash.once': 'npm:dashlet.once@1.0.0' };
    expect(projectOf(filesOf('npm', tree, { dependencies })).report().changes).toEqual([
      { file: 'package.json', path: ['overrides', 'lodash.once'], value: 'npm:dashlet.once@1.0.0' },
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
    [{}, {}, MANIFEST],
    [{}, { 'pnpm-workspace.yaml': 'packages:\n  - apps/*\n' }, MANIFEST],
    [{}, { 'pnpm-workspace.yaml': 'allowBuilds: {}\n' }, OWN_FILE],
    [{}, { 'node_modules/.modules.yaml': '{ "packageManager": "pnpm@12.1.0" }' }, OWN_FILE],
    [{ engines: { pnpm: '9.x' } }, { 'node_modules/.modules.yaml': 'packageManager: pnpm@12.1.0' }, MANIFEST],
    [{ engines: { pnpm: '>=9' } }, {}, MANIFEST],
    [{ engines: { pnpm: '>=9' } }, { 'node_modules/.modules.yaml': 'packageManager: pnpm@12.1.0' }, OWN_FILE],
    [{ engines: { pnpm: '>=11' } }, {}, OWN_FILE],
    [{ devEngines: { packageManager: [{ name: 'pnpm', version: '^11' }] } }, {}, OWN_FILE],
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

  test('the report says when that is not known, and --pm or the user agent can tell', () => {
    const project = projectOf(filesOf('pnpm', SMALL));
    expect(project.run().stdout).toContain('To do: Nothing tells which pnpm the project uses');
    expect(project.changes('--pm', 'pnpm@11')).toContain(OWN_FILE);
    const { stdout } = runCommand([project.root], FACTS, 'pnpm/12.1.0 npm/? node/v20.19.0 linux x64');
    expect(stdout).toContain('Would write to pnpm-workspace.yaml');
    expect(stdout).not.toContain('Nothing tells');
  });
});

describe.each([
  ['catalog:', 'catalog:\n  lodash.get: SPEC # pinned\n', { catalog: { 'lodash.get': 'SPEC' } }],
  [
    'catalog:old',
    'catalogs:\n  old:\n    lodash.get: SPEC\n',
    { catalogs: { old: { 'lodash.get': 'SPEC' } } },
  ],
])('the spec %s is replaced in its catalog', (spec, yaml, fields) => {
  const tree = { workspaces: { '': { 'lodash.get': ['^4.4.0', '4.4.2'] } } };
  const dependencies = { 'lodash.get': spec };
  test.each([
    ['pnpm', 'pnpm-workspace.yaml', yaml],
    ['yarn-berry', '.yarnrc.yml', yaml],
    ['bun', 'package.json', JSON.stringify({ dependencies, ...fields })],
    ['bun', 'package.json', JSON.stringify({ dependencies, workspaces: fields })],
  ])('with %s, in %s', (manager, file, text) => {
    const files = { ...filesOf(manager, tree, { dependencies }), [file]: text.replace('SPEC', '^4.4.0') };
    const project = projectOf(files);
    project.run('--write');
    expect(project.snapshot()).toEqual({ ...files, [file]: text.replace('SPEC', 'npm:dashlet.get@^1') });
  });
});

describe('pnpm with a lockfile for each workspace', () => {
  function filesWith(version: string) {
    const inner = Object.entries(filesOf('pnpm', SMALL)).map(([path, text]) => [`apps/a/${path}`, text]);
    return {
      ...filesOf('pnpm', { workspaces: { '': {} } }, { packageManager: `pnpm@${version}` }),
      ...Object.fromEntries(inner),
      'pnpm-workspace.yaml': 'packages:\n  - apps/*\nsharedWorkspaceLockfile: false\n',
    };
  }

  test.each([
    ['9.15.0', 'apps/a/package.json pnpm overrides lodash.once@^4'],
    ['10.1.0', 'package.json pnpm overrides lodash.once@^4'],
    ['12.0.0', 'pnpm-workspace.yaml overrides lodash.once@^4'],
  ])('pnpm %s gets %s', (version, change) => {
    expect(projectOf(filesWith(version)).changes()).toEqual([
      'apps/a/package.json dependencies lodash.get',
      change,
    ]);
  });

  test('the root need not have one', () => {
    const { 'pnpm-lock.yaml': _, ...files } = filesWith('12.0.0');
    expect(projectOf(files).changes()).toHaveLength(2);
  });

  test('a workspace points to the root', () => {
    const project = projectOf(filesWith('12.0.0'));
    expect(project.at('apps/a').stderr).toContain(`part of a pnpm workspace: run this in ${project.root}.`);
  });
});
