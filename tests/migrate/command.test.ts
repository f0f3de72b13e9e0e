import { expect, test } from 'vitest';
import { runCommand } from '../../packages/migrate/src/command.js';
import { filesOf } from './lockfiles.js';
import { FACTS, MANAGERS, projectOf, SMALL } from './project.js';

test('prints each package, who needs it, what replaces it and why others stay', () => {
  const tree = {
    workspaces: { '': { 'lodash.pick': ['^4.0.0', '4.4.0'], signer: ['^9.0.0', '9.0.2'] } },
    packages: { 'signer@9.0.2': { 'lodash.once': ['^4.0.0', '4.1.1'], 'lodash.sum': ['^4.0.0', '4.0.2'] } },
  };
  expect(projectOf(filesOf('npm', tree)).run().stdout).toBe(`To replace
  lodash.once 4.1.1 -> dashlet.once
    needed by signer@9.0.2
  lodash.pick 4.4.0 -> dashlet.pick
    needed by package.json
    note on the old package: Ignores deep paths.
    note on the old package: Throws on some paths that hold a symbol.

Left as they are
  lodash.sum 4.0.2
    needed by signer@9.0.2
    why: Only ^3 can be replaced. Joins strings and passes NaN on. Its equal is dashlet.sumby.

Would write to package.json
  dependencies > lodash.pick: npm:dashlet.pick@^1
  overrides > lodash.once@^4: npm:dashlet.once@^1

Nothing was changed. Add --write to make these changes.`);
});

test('--json gives the whole report', () => {
  const finding = { status: 'replace', reason: null, notes: [] };
  expect(projectOf(filesOf('npm', SMALL)).report()).toEqual({
    manager: 'npm',
    lockfile: 'package-lock.json',
    packages: [
      {
        ...finding,
        name: 'lodash.get',
        version: '4.4.2',
        replacement: 'dashlet.get',
        dependents: [{ name: 'package.json', action: 'alias' }],
      },
      {
        ...finding,
        name: 'lodash.once',
        version: '4.1.1',
        replacement: 'dashlet.once',
        dependents: [{ name: 'signer@9.0.2', action: 'override' }],
      },
    ],
    changes: [
      { file: 'package.json', path: ['dependencies', 'lodash.get'], value: 'npm:dashlet.get@^1' },
      { file: 'package.json', path: ['overrides', 'lodash.once@^4'], value: 'npm:dashlet.once@^1' },
    ],
    written: false,
    install: 'npm install',
  });
});

test.each(MANAGERS)(
  'with %s, only the first --write changes anything, and --check waits for the install',
  (manager) => {
    const project = projectOf(filesOf(manager, SMALL));
    const before = project.snapshot();
    expect(
      [project.run(), project.run('--json'), project.run('--check')].map(({ exitCode }) => exitCode),
    ).toEqual([0, 0, 1]);
    expect(project.snapshot()).toEqual(before);

    expect(project.run('--write').stdout).toMatch(/Wrote to package.json[^]*Next, run: \w+ install/);
    const after = project.snapshot();
    expect(after).not.toEqual(before);
    expect(project.report('--write')).toMatchObject({ changes: [], written: false });
    expect(project.snapshot()).toEqual(after);
    expect(project.statuses()).toEqual({ 'lodash.get@4.4.2': 'install', 'lodash.once@4.1.1': 'install' });
    expect(project.run('--check').exitCode).toBe(1);
  },
);

test.each([
  [{ 'lodash.sum': ['^4.0.0', '4.0.2'] }, 'There is nothing to replace.'],
  [{ lodash: ['^4.0.0', '4.18.1'] }, 'package-lock.json has no lodash.* packages.'],
])('--check passes on %j', (needs, ending) => {
  const { exitCode, stdout } = projectOf(filesOf('npm', { workspaces: { '': needs } })).run('--check');
  expect([exitCode, stdout.split('\n').at(-1)]).toEqual([0, ending]);
});

test('--help and --version need no project', () => {
  expect(runCommand(['nowhere', '--version'], FACTS)).toEqual({ exitCode: 0, stdout: '1.2.3' });
  expect(runCommand(['-h'], FACTS)).toEqual({ exitCode: 0, stdout: expect.stringMatching(/^Usage:/) });
});

test.each([
  [['--wirte'], "Unknown option '--wirte'"],
  [['a', 'b'], 'Expected one folder, not 2'],
  [['--write', '--check'], '--check never writes'],
])('refuses %j', (args, message) => {
  expect(runCommand(args, FACTS)).toEqual({ exitCode: 2, stderr: expect.stringContaining(message) });
});
