import { expect, test } from 'vitest';
import { runCommand } from '../../packages/migrate/src/command.js';
import { filesOf } from '../../bench/data/lockfiles.js';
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
    to do: check that your own calls do not rely on that.

Left as they are
  lodash.sum 4.0.2
    needed by signer@9.0.2
    why: Only ^3 can be replaced. Joins strings and passes NaN on. Its equal is dashlet.sumby.

Would write to package.json
  dependencies > lodash.pick: npm:dashlet.pick@^1
  overrides > lodash.once: npm:dashlet.once@^1

3 packages: 2 to replace, 1 left.

Nothing was changed. Add --write to make these changes.`);
});

test('--json gives the whole report', () => {
  const finding = { status: 'replace', reason: null, notes: [], advisories: [] };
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
      { file: 'package.json', path: ['overrides', 'lodash.once'], value: 'npm:dashlet.once@^1' },
    ],
    totals: { replace: 2, install: 0, drop: 0, keep: 0, advisories: 0, advisoriesLeft: 0 },
    removals: [],
    notices: [],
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

test.each([
  [['--only', 'lodash.get'], ['replace', 'keep'], 1],
  [['--only', 'lodash.isEqual,lodash.o*'], ['keep', 'replace'], 1],
  [['--exclude', 'lodash.get', '--exclude=lodash.once'], ['keep', 'keep'], 0],
  [['--only', 'lodash.get', '--exclude', 'lodash.*'], ['keep', 'keep'], 0],
])('%j chooses among lodash.get and lodash.once, for --check too', (args, statuses, exitCode) => {
  const project = projectOf(filesOf('npm', SMALL));
  expect(Object.values(project.statuses(...args))).toEqual(statuses);
  expect(project.changes(...args)).toHaveLength(statuses.filter((status) => status === 'replace').length);
  expect(project.run('--check', ...args).exitCode).toBe(exitCode);
});

test('a note on an indirect dependency asks for no change of code', () => {
  const tree = { ...SMALL, packages: { 'signer@9.0.2': { 'lodash.pick': ['^4.0.0', '4.4.0'] } } };
  expect(projectOf(filesOf('npm', tree)).run().stdout).toContain('to do: nothing in your code');
});

test.each(MANAGERS)('with %s, a second run says why an install may not have taken effect', (manager) => {
  const project = projectOf(filesOf(manager, SMALL));
  expect(project.run('--write').stdout).not.toContain('did not take effect');
  expect(project.run('--check').stdout).toMatch(
    /did not take effect: .*not update the lockfile[^]*Next, run: /,
  );
});

test('--help and --version need no project', () => {
  expect(runCommand(['nowhere', '--version'], FACTS)).toEqual({ exitCode: 0, stdout: '1.2.3' });
  expect(runCommand(['-h'], FACTS)).toEqual({ exitCode: 0, stdout: expect.stringMatching(/^Usage:/) });
});

test.each([
  [['--wirte'], "Unknown option '--wirte'"],
  [['a', 'b'], 'Expected one folder, not 2'],
  [['--write', '--check'], '--check never writes'],
  [['--pm', 'deno'], '--pm takes npm, pnpm, yarn or bun, not "deno"'],
  [
    ['--exclude', 'lodahs'],
    '--exclude takes names such as lodash.get, lodash.is* or underscore, not "lodahs"',
  ],
  [['--only', ''], '--only takes names'],
])('refuses %j', (args, message) => {
  expect(runCommand(args, FACTS)).toEqual({ exitCode: 2, stderr: expect.stringContaining(message) });
});
