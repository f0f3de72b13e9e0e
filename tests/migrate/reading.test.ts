import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { filesOf, FORMATS } from '../../bench/data/lockfiles.js';
import { MANAGERS, projectOf, SMALL } from './project.js';

const ALTERED = 'It is patched, or does not come from a registry.';

/** What becomes of lodash.once, after the lockfile of a small project is changed. */
function onceAfter(manager, change: (text: string) => string) {
  const files = filesOf(manager, SMALL);
  const { file } = FORMATS[manager];
  const { packages } = projectOf({ ...files, [file]: change(files[file]) }).report();
  const once = packages.find(({ name }) => name !== 'lodash.get');
  return once && (once.reason ?? once.status);
}

function inNpm(location: string, fields: object) {
  return (text: string) => {
    const lock = JSON.parse(text);
    Object.assign(lock.packages[`node_modules/${location}`], fields);
    return JSON.stringify(lock);
  };
}

describe('a copy that is not the published one, or is out of reach', () => {
  test.each([
    ['git', inNpm('lodash.once', { resolved: 'git+ssh://git.example/once.git#1a2b' }), ALTERED],
    ['a link', inNpm('lodash.once', { link: true, resolved: 'vendor/once' }), ALTERED],
    ['a fork', inNpm('lodash.once', { name: 'my-once' }), expect.stringContaining('It is another package')],
    [
      'a bundle',
      inNpm('lodash.once', { inBundle: true }),
      expect.stringContaining('bundled or shrinkwrapped'),
    ],
    [
      'a shrinkwrap',
      inNpm('lodash.once', { hasShrinkwrap: true }),
      expect.stringContaining('bundled or shrinkwrapped'),
    ],
    ['no address', inNpm('lodash.once', { resolved: undefined }), 'replace'],
    ['dashlet', inNpm('lodash.once', { name: 'dashlet.once' }), undefined],
  ])('npm: %s', (_, change, outcome) => {
    expect(onceAfter('npm', change)).toEqual(outcome);
  });

  test.each([
    ['pnpm', "once': 4.1.1", "once': 4.1.1(patch_hash=abc)", ALTERED],
    ['pnpm', "once': 4.1.1", "once': https://git.example/once/tar.gz/1a2b", ALTERED],
    ['pnpm', "once': 4.1.1", "once': dashlet.once@1.0.0", undefined],
    ['pnpm', "'lodash.once': 4.1.1", 'once: lodash.once@4.1.1', 'It is required as "once".'],
    ['yarn-classic', 'lodash.once-4.1.1.tgz', 'fork.tgz', ALTERED],
    [
      'yarn-classic',
      '"lodash.once@^4.0.0"',
      '"lodash.once@^4.0.0", "lodash.once@npm:dashlet.once@^1"',
      undefined,
    ],
    ['bun', '"lodash.once@4.1.1",""', '"lodash.once@github:a/once#1a2b"', ALTERED],
    ['bun', '"packages"', '"patchedDependencies": { "lodash.once@4.1.1": "a.patch" }, "packages"', ALTERED],
    ['bun', '@4.1.1","",{', '@4.1.1","",{"bundled":true,', expect.stringContaining('bundled')],
    ['bun', '"lodash.once@4.1.1"', '"dashlet.once@1.0.0"', undefined],
    ['yarn-berry', 'resolution: "lodash.once@npm:', 'resolution: "lodash.once@patch:', ALTERED],
    [
      'yarn-berry',
      '"lodash.once@npm:^4.0.0"',
      '"lodash.once@npm:4.1.1"',
      'Nothing asks for it as it is published.',
    ],
  ])('%s: %s as %s', (manager, from, to, outcome) => {
    expect(onceAfter(manager, (text) => text.replace(from, to))).toEqual(outcome);
  });
});

test('a direct dependency under another name keeps that name', () => {
  const project = projectOf({
    'package.json': '{ "devDependencies": { "get": "npm:lodash.get@^4" } }',
    'package-lock.json': JSON.stringify({
      lockfileVersion: 2,
      packages: { 'node_modules/get': { name: 'lodash.get', version: '4.4.2' } },
    }),
  });
  project.run('--write');
  expect(project.read('package.json')).toBe('{ "devDependencies": { "get": "npm:dashlet.get@^1" } }');
});

test("pnpm 8's lockfile is read, and its overrides go in package.json", () => {
  const lockfile = `lockfileVersion: '6.0'
dependencies:
  lodash.get: { specifier: ^4.4.0, version: 4.4.2 }
packages:
  /signer@9.0.2(peer@1.0.0):
    dependencies:
      lodash.once: 4.1.1
`;
  const project = projectOf({ ...filesOf('pnpm', SMALL), 'pnpm-lock.yaml': lockfile });
  expect(project.changes()).toEqual([
    'package.json dependencies lodash.get',
    'package.json pnpm overrides lodash.once@^4',
  ]);
});

test('the document that pnpm keeps for its own version is passed over', () => {
  expect(onceAfter('pnpm', (text) => `---\nlockfileVersion: '9.0'\nimporters: {}\n---\n${text}`)).toBe(
    'replace',
  );
});

test('Yarn classic workspaces are found by their patterns', () => {
  const tree = { workspaces: { '': {}, 'apps/a': { 'lodash.get': ['^4.4.0', '4.4.2'] } } };
  const files = filesOf('yarn-classic', tree, { workspaces: { packages: ['apps/**'] } });
  const project = projectOf({ ...files, 'apps/a/node_modules/x/package.json': files['apps/a/package.json'] });
  expect(project.changes()).toEqual(['apps/a/package.json dependencies lodash.get']);
});

describe('refuses, naming the file and the cause, and writes nothing', () => {
  function expectRefusal(project, message: string) {
    const before = project.snapshot();
    const { exitCode, stdout, stderr } = project.run('--write');
    expect([exitCode, stdout]).toEqual([2, undefined]);
    expect(stderr.replaceAll(project.root, '.')).toContain(message);
    expect(stderr).not.toMatch(/\n +at /);
    expect(project.snapshot()).toEqual(before);
  }

  test.each([
    ['npm', { 'package.json': undefined }, './package.json is missing'],
    ['npm', { 'package.json': undefined, 'package.json/x': '' }, './package.json is not a file'],
    [
      'npm',
      { 'package.json': '{\n"a": 1,\n}' },
      './package.json is not valid JSON: property name expected at line 3',
    ],
    ['npm', { 'package.json': ' \n' }, './package.json is empty'],
    ['npm', { 'package-lock.json': '{"lockfileVersion":"3"}' }, 'has lockfileVersion "3", and only 2 and 3'],
    ['npm', { 'package.json': '[]' }, './package.json should hold a JSON object'],
    ['npm', { 'package.json': '{\0}\0' }, './package.json holds NUL bytes'],
    [
      'npm',
      { 'package.json': '{"dependencies":[]}' },
      '"dependencies" in ./package.json should be an object',
    ],
    ['npm', { 'package.json': '{"dependencies":{"a":1}}' }, '"a" in ./package.json should be a string'],
    ['npm', { 'package.json': '{"overrides":"a"}' }, '"overrides" in ./package.json should be an object'],
    ['npm', { 'package-lock.json': undefined }, '. has no lockfile'],
    ['npm', { 'package-lock.json': '\n' }, './package-lock.json is empty'],
    ['npm', { 'package-lock.json': '{"lockfileVersion":1}' }, './package-lock.json has lockfileVersion 1'],
    ['npm', { 'package-lock.json': '{"lockfileVersion":3}' }, './package-lock.json has no "packages"'],
    ['npm', { 'yarn.lock': '' }, 'more than one lockfile: package-lock.json and yarn.lock'],
    ['npm', { 'package-lock.json': undefined, 'bun.lockb': '\0' }, "./bun.lockb is Bun's binary lockfile"],
    ['bun', { 'bun.lock': '{ "lockfileVersion": 9 }' }, './bun.lock has lockfileVersion 9'],
    ['bun', { 'bun.lock': '{\n"a" 1 }' }, './bun.lock is not valid JSON: colon expected at line 2'],
    [
      'bun',
      { 'bun.lock': '{ "lockfileVersion": 1, "packages": { "a": 1 } }' },
      '"a" in ./bun.lock should be a list',
    ],
    [
      'pnpm',
      { 'pnpm-lock.yaml': 'a: 1\n  b: 2' },
      './pnpm-lock.yaml is not valid YAML: bad indentation of a mapping entry at line 2',
    ],
    ['pnpm', { 'pnpm-lock.yaml': 'lockfileVersion: 5.4' }, './pnpm-lock.yaml has lockfileVersion 5.4'],
    [
      'pnpm',
      { 'pnpm-lock.yaml': 'lockfileVersion: 9.0\npackages: {}' },
      './pnpm-lock.yaml has no "snapshots"',
    ],
    [
      'pnpm',
      { 'pnpm-workspace.yaml': 'overrides: &all\n  a: b\nother: *all\n' },
      './pnpm-workspace.yaml is laid out so',
    ],
    [
      'yarn-classic',
      { 'yarn.lock': 'a@1:\n  version "1' },
      './yarn.lock is not a valid Yarn lockfile: unexpected text at line 2',
    ],
    [
      'yarn-classic',
      { 'package.json': '{"workspaces":"a"}' },
      '"workspaces" in ./package.json should be a list',
    ],
    ['yarn-berry', { 'yarn.lock': '__metadata:\n  a: [' }, './yarn.lock is not a valid Yarn lockfile'],
    [
      'yarn-berry',
      { 'yarn.lock': '__metadata:\n  a: 1\n\tb: 2' },
      './yarn.lock is not a valid Yarn lockfile: tab characters must not be used in indentation at line 3',
    ],
  ])('%s with %j', (manager, changed, message) => {
    const files = Object.entries({ ...filesOf(manager, SMALL), ...changed });
    expectRefusal(projectOf(Object.fromEntries(files.filter(([, text]) => text !== undefined))), message);
  });

  test.each(MANAGERS)('a merge conflict in the lockfile of %s', (manager) => {
    const files = filesOf(manager, SMALL);
    const { file } = FORMATS[manager];
    const project = projectOf({ ...files, [file]: files[file].replace('\n', '\r\n<<<<<<< HEAD\r\n') });
    expectRefusal(project, `./${file} has a merge conflict at line 2`);
  });

  test.each([
    ['npm', 'package.json', '{ "name": "LETTER" }'],
    ['pnpm', 'pnpm-workspace.yaml', 'name: "LETTER"'],
    ['yarn-berry', 'yarn.lock', '__metadata:\n  name: "LETTER"'],
  ])('%s with a %s whose Shift JIS letter ends in the byte of a backslash', (manager, file, text) => {
    const bytes = Buffer.from(text.replace('LETTER', '\x83\x5c'), 'latin1');
    expectRefusal(
      projectOf({ ...filesOf(manager, SMALL), [file]: bytes }),
      '. It is not UTF-8: save it as that',
    );
  });

  test('a malformed workspace, though the root is sound', () => {
    const files = filesOf('npm', { ...SMALL, workspaces: { ...SMALL.workspaces, web: {} } });
    expectRefusal(projectOf({ ...files, 'web/package.json': '{' }), './web/package.json is not valid JSON');
  });

  const aliases = (line: (previous: string) => string) =>
    Array.from({ length: 13 }, (_, at) => `a${at}: &a${at} ${at ? line(`*a${at - 1}`) : '{ x: y }'}\n`).join(
      '',
    );
  const BOMB = aliases((previous) => `[${Array(9).fill(previous)}]`);
  test.each([
    ['pnpm', 'pnpm-lock.yaml'],
    ['pnpm', 'pnpm-workspace.yaml'],
    ['yarn-berry', 'yarn.lock'],
  ])('%s with aliases in %s that multiply or never end', (manager, file) => {
    const files = filesOf(manager, SMALL);
    const ending = (text: string) => projectOf({ ...files, [file]: (files[file] ?? '') + text });
    expectRefusal(ending(BOMB), `./${file} has aliases that expand to too much data`);
    expectRefusal(
      ending('overrides: &o\n  a: *o\n'),
      `./${file} is nested more than 100 levels deep, or has an alias`,
    );
    expectRefusal(ending(`a: ${'['.repeat(100_000)}`), `./${file} is not`);
  });

  test.each([
    ['npm', 'package.json'],
    ['npm', 'package-lock.json'],
    ['bun', 'bun.lock'],
  ])('%s with a very deep %s, whole or cut short', (manager, file) => {
    const opening = '{"overrides":'.repeat(100_000);
    for (const text of [opening, `${opening}1${'}'.repeat(100_000)}`]) {
      const project = projectOf({ ...filesOf(manager, SMALL), [file]: text });
      expectRefusal(project, `./${file} is `);
      expect(project.run().stderr).toMatch(/nested (too deeply|more than 100 levels deep)$/);
    }
  });

  test('a lockfile over 200 MB', () => {
    const files = filesOf('npm', SMALL);
    const project = projectOf(files);
    truncateSync(join(project.root, 'package-lock.json'), 200_000_001);
    expect(project.run('--write').stderr).toContain('package-lock.json is larger than 200 MB');
    expect(project.read('package.json')).toBe(files['package.json']);
  });

  test('a workspace, pointing to its root', () => {
    const project = projectOf({
      ...filesOf('npm', SMALL),
      'apps/web/package.json': '{}',
      'apps/web/src/a.js': '',
    });
    for (const folder of ['apps', 'apps/web', 'apps/web/src']) {
      expect(project.at(folder).stderr).toContain(`run this in ${project.root}.`);
    }
    expect(project.at('apps/wbe').stderr).toContain('apps/wbe does not exist');
  });
});

describe('of several lockfiles', () => {
  const filesWith = (fields: object) =>
    Object.assign(
      {},
      ...['npm', 'pnpm', 'yarn-berry', 'bun'].map((manager) => filesOf(manager, SMALL, fields)),
    );

  test.each([
    [{ packageManager: 'pnpm@9.15.0+sha512.1a2b' }, [], 'pnpm'],
    [{ packageManager: 'yarn@4.1.0' }, [], 'yarn-berry'],
    [{ devEngines: { packageManager: { name: 'bun' } } }, [], 'bun'],
    [{ packageManager: 'yarn@4.1.0' }, ['--pm', 'npm'], 'npm'],
  ])('%j and %j choose that of %s', (fields, args, manager) => {
    expect(projectOf(filesWith(fields)).report(...args).manager).toBe(manager);
  });

  test('each manager takes the one that it prefers', () => {
    const files = filesWith({});
    const project = projectOf({
      ...files,
      'npm-shrinkwrap.json': files['package-lock.json'],
      'bun.lockb': '',
    });
    expect(['npm', 'bun'].map((name) => project.report('--pm', name).lockfile)).toEqual([
      'npm-shrinkwrap.json',
      'bun.lock',
    ]);
  });

  test('--pm does not fall back on another', () => {
    expect(projectOf(filesOf('npm', SMALL)).run('--pm', 'yarn').stderr).toContain(
      'has no lockfile (yarn.lock)',
    );
  });
});

test('text from a file reaches the terminal as text', () => {
  const name = 'evil\u001b[2J\u009b\u202e\r\nNext';
  const escaped = 'evil\\u001b[2J\\u009b\\u202e\\u000d\\u000aNext';
  const tree = {
    workspaces: { '': { [name]: ['1', '1.0.0'] } },
    packages: { [`${name}@1.0.0`]: SMALL.packages['signer@9.0.2'] },
  };
  const project = projectOf(filesOf('npm', tree));
  expect(project.run().stdout).toContain(`needed by ${escaped}@1.0.0`);
  expect(project.run('--json').stdout).toMatch(/^[ -~\n]+$/);
  expect(project.report().packages[0].dependents[0].name).toBe(`${name}@1.0.0`);
  const manifest = JSON.stringify({ dependencies: { [name]: 1 } });
  expect(projectOf({ ...filesOf('npm', SMALL), 'package.json': manifest }).run().stderr).toContain(
    `"${escaped}" in`,
  );
});
