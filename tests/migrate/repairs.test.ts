// Projects that have overrides of ours which do not work, or which reach too far.
import { describe, expect, test } from 'vitest';
import { filesOf } from '../../bench/data/lockfiles.js';
import { projectOf, SMALL } from './project.js';

const ONCE = 'npm:dashlet.once@^1';
const SIGNER = { ...SMALL, workspaces: { '': { signer: ['^9.0.0', '9.0.2'] } } };

/** npm's files after an install that has put dashlet.once at the top. */
function installed(tree, fields: object) {
  const files = filesOf('npm', tree, fields);
  const lock = JSON.parse(files['package-lock.json']);
  lock.packages['node_modules/lodash.once'] = { name: 'dashlet.once', version: '1.0.0' };
  return { ...files, 'package-lock.json': JSON.stringify(lock) };
}

function overridesAfter(project, ...args: string[]) {
  project.run('--write', ...args);
  expect(project.report(...args)).toMatchObject({ changes: [], removals: [] });
  return JSON.parse(project.read('package.json')).overrides;
}

describe('an npm override with a range in its key', () => {
  const fields = { overrides: { 'lodash.once@^4': ONCE, ms: '2.1.3' } };

  test('that had no effect is explained, and becomes a bare one', () => {
    const project = projectOf(filesOf('npm', SIGNER, fields));
    expect(project.run('--check')).toEqual({
      exitCode: 1,
      stdout: expect.stringContaining('npm 9 and 10 ignore those'),
    });
    expect(overridesAfter(project)).toEqual({ ms: '2.1.3', 'lodash.once': ONCE });
  });

  test('that npm 11 applied is rewritten too, and does not fail --check', () => {
    const project = projectOf(installed(SIGNER, fields));
    expect(project.run('--check').exitCode).toBe(0);
    expect(project.run('--write').stdout).toMatch(/No install is needed\.$/);
    expect(overridesAfter(project)).toEqual({ ms: '2.1.3', 'lodash.once': ONCE });
  });

  test('goes on sparing what it spared', () => {
    const tree = {
      workspaces: { '': { signer: ['^9.0.0', '9.0.2'], old: ['^1.0.0', '1.0.0'] } },
      packages: { ...SMALL.packages, 'old@1.0.0': { 'lodash.once': ['^2.0.0', '2.4.1'] } },
    };
    for (const files of [filesOf('npm', tree, fields), installed(tree, fields)]) {
      expect(overridesAfter(projectOf(files))).toEqual({ ms: '2.1.3', signer: { 'lodash.once': ONCE } });
    }
  });

  test('goes if it would undo a patch', () => {
    const project = projectOf({ ...filesOf('npm', SIGNER, fields), 'patches/lodash.once+4.1.1.patch': '' });
    expect(overridesAfter(project)).toEqual({ ms: '2.1.3' });
  });

  test('stays if its package is excluded', () => {
    expect(overridesAfter(projectOf(installed(SIGNER, fields)), '--exclude', 'lodash.once')).toEqual(
      fields.overrides,
    );
  });

  test('stays if only the user can have written it', () => {
    const tree = { ...SIGNER, packages: { 'signer@9.0.2': { 'lodash.sum': ['^4.0.0', '4.0.2'] } } };
    const overrides = { 'lodash.sum@^4': 'npm:dashlet.sum@^1' };
    expect(overridesAfter(projectOf(filesOf('npm', tree, { overrides })))).toEqual(overrides);
  });
});

describe('pnpm overrides in the wrong file', () => {
  const yaml = `overrides:\n  lodash.once@^4: ${ONCE}\n`;
  const pnpm = { overrides: { 'lodash.once@^4': ONCE } };

  test.each([{}, { engines: { pnpm: '^9' } }])(
    'a file that holds only those, and breaks pnpm 9, goes: %j',
    (fields) => {
      const project = projectOf({ ...filesOf('pnpm', SIGNER, fields), 'pnpm-workspace.yaml': yaml });
      expect(project.run('--write').stdout).toContain('moves them to package.json');
      expect(project.snapshot()).toEqual(filesOf('pnpm', SIGNER, { ...fields, pnpm }));
    },
  );

  test('a file that holds more keeps the rest', () => {
    const rest = '# Ours\npackages:\n  - apps/*\n';
    const project = projectOf({ ...filesOf('pnpm', SIGNER), 'pnpm-workspace.yaml': rest + yaml });
    project.run('--write');
    expect(project.read('pnpm-workspace.yaml')).toBe(rest);
  });

  test("an override of the project's own with the same key wins", () => {
    const own = 'overrides:\n  lodash.once@^4: 4.1.1\n';
    const project = projectOf({ ...filesOf('pnpm', SIGNER, { pnpm }), 'pnpm-workspace.yaml': own });
    project.run('--write', '--pm', 'pnpm@12');
    expect(project.snapshot()).toEqual({ ...filesOf('pnpm', SIGNER), 'pnpm-workspace.yaml': own });
  });

  test('a file that the lockfile shows to be read stays', () => {
    const files = { ...filesOf('pnpm', SIGNER), 'pnpm-workspace.yaml': yaml };
    files['pnpm-lock.yaml'] += yaml;
    expect(projectOf(files).report()).toMatchObject({ changes: [], removals: [] });
  });

  test('they leave package.json once an install shows a later pnpm', () => {
    const state = { 'node_modules/.modules.yaml': 'packageManager: pnpm@12.0.0' };
    const project = projectOf({ ...filesOf('pnpm', SIGNER, { pnpm }), ...state });
    project.run('--write');
    expect(project.snapshot()).toEqual({ ...filesOf('pnpm', SIGNER), ...state, 'pnpm-workspace.yaml': yaml });
  });
});

describe('an override that has reached too far is pointed out', () => {
  const fields = { overrides: { 'lodash.once': ONCE } };

  test('a dependent that asks for an incompatible version', () => {
    const tree = { ...SIGNER, packages: { 'signer@9.0.2': { 'lodash.once': ['^2.0.0', '2.4.1'] } } };
    expect(projectOf(installed(tree, fields)).run().stdout).toContain(
      'To do: signer@9.0.2 asks for lodash.once@^2.0.0, which behaves differently from the dashlet.once that it gets. Add the override "signer": { "lodash.once": "^2.0.0" }, and install.',
    );
  });

  test('a patch that is not applied', () => {
    const project = projectOf({ ...installed(SIGNER, fields), 'patches/lodash.once+4.1.1.patch': '' });
    expect(project.run().stdout).toContain(
      'To do: patches/lodash.once+4.1.1.patch patches lodash.once, which the project replaces.',
    );
  });
});
