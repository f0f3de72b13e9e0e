import fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { removeFromJson, setInJson } from '../../packages/migrate/src/files/json.js';
import { readTextFile } from '../../packages/migrate/src/files/read.js';
import { writeAll } from '../../packages/migrate/src/files/write.js';
import { removeFromYaml, setInYaml } from '../../packages/migrate/src/files/yaml.js';
import { filesOf, FORMATS } from '../../bench/data/lockfiles.js';
import { MANAGERS, projectOf, SMALL } from './project.js';

afterEach(() => vi.restoreAllMocks());

const BEFORE = `{
  "name": "app",
  "author": "Zoë",
  "files": ["a", "b"],
  "overrides": {
    "ms": "2.1.3"
  },
  "dependencies": {
    "signer": "^9.0.0",
    "lodash.get": "^4.4.0"
  },
  "2": 1.0
}
`;
const AFTER = BEFORE.replace('^4.4.0', 'npm:dashlet.get@^1').replace(
  '"2.1.3"',
  '"2.1.3",\n    "lodash.once": "npm:dashlet.once@^1"',
);

const crlf = (text: string) => text.replaceAll('\n', '\r\n');
const SAVED_AS = {
  clean: (text) => text,
  'a byte-order mark': (text) => `\uFEFF${text}`,
  CRLF: crlf,
  'no final newline': (text) => text.trimEnd(),
  'all of those': (text) => `\uFEFF${crlf(text.trimEnd())}`,
  'UTF-16': (text) => Buffer.from(`\uFEFF${crlf(text)}`, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
};
const LAID_OUT = {
  tabs: (text) => text.replaceAll('  ', '\t'),
  'four spaces': (text) => text.replaceAll('  ', '    '),
  'one line': (text) => text.replace(/\n */g, ' '),
};

test.each(Object.entries({ ...SAVED_AS, ...LAID_OUT }))(
  'package.json with %s gives the same result, and stays so',
  (_, save) => {
    const files = filesOf('npm', SMALL);
    const project = projectOf({ ...files, 'package.json': save(BEFORE) });
    expect(project.report('--write')).toEqual(
      projectOf({ ...files, 'package.json': BEFORE }).report('--write'),
    );
    expect(fs.readFileSync(join(project.root, 'package.json'))).toEqual(Buffer.from(save(AFTER)));
  },
);

test.each(MANAGERS)('the lockfile of %s gives the same report however it was saved', (manager) => {
  const files = filesOf(manager, SMALL);
  const { file } = FORMATS[manager];
  const expected = projectOf(files).report();
  for (const save of Object.values(SAVED_AS)) {
    expect(projectOf({ ...files, [file]: save(files[file]) }).report()).toEqual(expected);
  }
});

test.each([
  ['{\r\n\t"a": 1\r\n}', '{\r\n\t"a": 1,\r\n\t"o": {\r\n\t\t"k": "v"\r\n\t}\r\n}'],
  ['{\n  "o": {}\n}', '{\n  "o": {\n    "k": "v"\n  }\n}'],
  ['{\n  "o": null\n}', '{\n  "o": {\n    "k": "v"\n  }\n}'],
  ['{\n  "o": { "a": 1 }\n}', '{\n  "o": { "a": 1, "k": "v" }\n}'],
  ['{"o":{}}', '{"o":{ "k": "v" }}'],
  ['{"o":{"k":1,"k":2}}', '{"o":{"k":1,"k":"v"}}'],
])('a key is set in the JSON %j', (before, after) => {
  expect(setInJson(before, ['o', 'k'], 'v')).toBe(after);
});

test.each([
  ['', 'o:\n  k: v\n'],
  ['# only this', '# only this\no:\n  k: v'],
  ['p:\r\n    - a # all\r\n', 'p:\r\n    - a # all\r\no:\r\n    k: v\r\n'],
  ['o:\n  a: b # why\n\n# next\np: 1\n', 'o:\n  a: b # why\n  k: v\n\n# next\np: 1\n'],
  ['o: # none yet\np: 1\n', 'o: # none yet\n  k: v\np: 1\n'],
  ['o: null\n', 'o:\n  k: v\n'],
  ['o: {}\n', 'o: {"k": "v"}\n'],
  ['o: { a: b } # flow\n', 'o: { a: b, "k": "v" } # flow\n'],
  ["o:\n  'k': 'old' # quoted\n", "o:\n  'k': 'v' # quoted\n"],
  ['p: &x 1\no:\n  k: *x\n', 'p: &x 1\no:\n  k: v\n'],
  ['o:\n  k: &x old\np: *x\n', undefined],
  ['p: 1\n---\nq: 2\n', undefined],
])('a key is set in the YAML %j', (before, after) => {
  expect(setInYaml(before, ['o', 'k'], 'v')).toBe(after);
});

test.each([
  ['{\r\n\t"o": {\r\n\t\t"k": 1,\r\n\t\t"a": 2\r\n\t}\r\n}', '{\r\n\t"o": {\r\n\t\t"a": 2\r\n\t}\r\n}'],
  ['{ "o": { "a": 2, "k": 1 } }', '{ "o": { "a": 2 } }'],
  ['{\n  "p": 1,\n  "o": { "k": 1 }\n}\n', '{\n  "p": 1\n}\n'],
  ['{ "o": { "k": 1 } }', '{}'],
  ['{ "p": 1 }', '{ "p": 1 }'],
])('a key is removed from the JSON %j', (before, after) => {
  expect(removeFromJson(before, ['o', 'k'])).toBe(after);
});

test.each([
  ['o:\r\n  k: v\r\n  a: b\r\n', 'o:\r\n  a: b\r\n'],
  ['o:\n  a: b\n  k: v # why\np: 1\n', 'o:\n  a: b\n  # why\np: 1\n'],
  ['# top\no:\n  k: v\n\n# next\np: 1\n', '# top\n\n# next\np: 1\n'],
  ['o: { k: v, a: b }\n', 'o: { a: b }\n'],
  ['o: { a: b, k: v }\n', 'o: { a: b }\n'],
  ['o:\n  k: v\n', ''],
  ['o:\n  k: &x v\np: *x\n', undefined],
])('a key is removed from the YAML %j', (before, after) => {
  expect(removeFromYaml(before, ['o', 'k'])).toBe(after);
});

describe('on disk', () => {
  /** Its edits touch the root, a new pnpm-workspace.yaml and a workspace, in that order. */
  const threeFiles = () =>
    projectOf(
      filesOf(
        'pnpm',
        {
          ...SMALL,
          workspaces: { ...SMALL.workspaces, web: { 'lodash.get': ['^4.4.0', '4.4.2'] } },
        },
        { packageManager: 'pnpm@12.0.0' },
      ),
    );

  test('a symbolic link stays one, and its target keeps its mode', () => {
    const { 'package.json': manifest, ...files } = filesOf('npm', SMALL);
    const project = projectOf({ ...files, 'real/manifest.json': manifest });
    const [link, target] = [join(project.root, 'package.json'), join(project.root, 'real/manifest.json')];
    fs.symlinkSync(target, link);
    fs.chmodSync(target, 0o664);
    project.run('--write');
    expect(fs.readlinkSync(link)).toBe(target);
    expect(fs.statSync(target).mode & 0o777).toBe(0o664);
    expect(project.read('real/manifest.json')).toContain('npm:dashlet.get@^1');
    expect(Object.keys(project.snapshot()).sort()).toEqual(['package-lock.json', 'real/manifest.json']);
  });

  test.runIf(process.getuid?.() === 0)('a file keeps its owner', () => {
    const project = projectOf(filesOf('npm', SMALL));
    fs.chownSync(join(project.root, 'package.json'), 1234, 1235);
    expect(project.report('--write').written).toBe(true);
    expect(fs.statSync(join(project.root, 'package.json'))).toMatchObject({ uid: 1234, gid: 1235 });
  });

  test('one read-only file keeps all from being written', () => {
    const project = threeFiles();
    const before = project.snapshot();
    fs.chmodSync(join(project.root, 'web/package.json'), 0o444);
    expect(project.run('--write').stderr).toContain('web/package.json cannot be written: it is read-only');
    expect(project.snapshot()).toEqual(before);
  });

  /** Makes the calls of a function that `fails` picks, by their number, throw. */
  function breakCalls(name: 'writeFileSync' | 'renameSync', fails: (call: number) => boolean) {
    const real = fs[name];
    let calls = 0;
    vi.spyOn(fs, name).mockImplementation((...args) => {
      if (fails(++calls)) throw new Error('disk full');
      return real(...args);
    });
  }

  test.each([
    ...[1, 2, 3, 4, 5].map((call) => ['writeFileSync', call]),
    ...[1, 2, 3].map((call) => ['renameSync', call]),
  ])('a failure of %s at call %i leaves every file as it was', (name, failing) => {
    const project = threeFiles();
    const before = project.snapshot();
    breakCalls(name, (call) => call === failing);
    expect(project.run('--write')).toEqual({
      exitCode: 2,
      stderr: expect.stringContaining('cannot be written: disk full'),
    });
    expect(project.snapshot()).toEqual(before);
  });

  test('an original that cannot be put back is kept, and named', () => {
    const project = threeFiles();
    const original = project.read('package.json');
    breakCalls('renameSync', (call) => call > 1);
    const [, backup] = /the original is (.*)/.exec(project.run('--write').stderr);
    expect(fs.readFileSync(backup, 'utf8')).toBe(original);
  });

  test('a file that was saved meanwhile is not overwritten', () => {
    const project = projectOf({ 'a.json': 'first' });
    const file = readTextFile(join(project.root, 'a.json'));
    fs.writeFileSync(file.path, 'second');
    expect(() => writeAll([{ file, text: 'ours' }])).toThrow('it changed after it was read');
    expect(project.snapshot()).toEqual({ 'a.json': 'second' });
  });
});

test('a pnpm-workspace.yaml whose lines end in a lone CR keeps them', () => {
  const yaml = 'overrides:\r  ms: 2.1.3 # pinned\rpackages:\r  - apps/*\r';
  const project = projectOf({ ...filesOf('pnpm', SMALL), 'pnpm-workspace.yaml': yaml });
  project.run('--write');
  expect(project.read('pnpm-workspace.yaml')).toBe(
    'overrides:\r  ms: 2.1.3 # pinned\r  lodash.once@^4: npm:dashlet.once@^1\rpackages:\r  - apps/*\r',
  );
});
