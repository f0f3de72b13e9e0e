import { transform } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { filesIn } from '../../scripts/registry/tarballs.js';
import { listPackages } from '../../scripts/workspace/packages.js';
import { everything, installedIn, tarballs } from './support/packed.js';

const NODE_IMPORT = /["']node:/;
const GENERATED_CODE = /(?<![\w$])(?:eval\b|Function\(|new Function\b|(?:construct|apply)\(Function,)/;
const SPECIFIER = /\b(?:from|import\(?|require\()"([@\w][\w./:-]*)"/g;

const library = new Set(listPackages().map(({ name }) => name));
const contents = await Promise.all(
  tarballs.map(async (tarball) => {
    const files = await filesIn(tarball);
    const scripts = Object.keys(files).filter((path) => /\.[cm]?js$/.test(path));
    const code = await Promise.all(scripts.map((path) => withoutComments(files[path])));
    return { name: tarball.name, files, manifest: JSON.parse(files['package.json']), code: code.join('\n') };
  }),
);
const libraryContents = contents.filter(({ name }) => library.has(name));

async function withoutComments(code: string) {
  return (await transform(code, { minifyWhitespace: true, legalComments: 'none' })).code;
}

function namesOf(packages: { name: string }[]) {
  return packages.map(({ name }) => name);
}

test('every method and internal is packed', () => {
  expect(namesOf(libraryContents).sort()).toEqual([...library].sort());
});

test('an install of everything holds one copy of each', () => {
  const copies = installedIn(everything).filter(({ name }) => library.has(name));
  expect(namesOf(copies).sort()).toEqual([...library].sort());
});

describe('every tarball', () => {
  test('has a README and the licence', () => {
    expect(namesOf(contents.filter(({ files }) => !files['README.md'] || !files.LICENSE))).toEqual([]);
  });

  test('has no tests', () => {
    const paths = contents.flatMap(({ name, files }) => Object.keys(files).map((path) => `${name}/${path}`));
    expect(paths.filter((path) => /\.test(-d)?\.|\/(tests?|fixtures)\//.test(path))).toEqual([]);
  });

  test('has no workspace: range', () => {
    expect(namesOf(contents.filter(({ files }) => files['package.json'].includes('workspace:')))).toEqual([]);
  });

  test('has no install script', () => {
    const runsOnInstall = ({ manifest }) =>
      Object.keys(manifest.scripts ?? {}).some((key) => key.endsWith('install'));
    expect(namesOf(contents.filter(runsOnInstall))).toEqual([]);
  });
});

describe('every method and internal', () => {
  test('depends only on dashlet packages, by caret range', () => {
    const ranges = libraryContents.flatMap(({ name, manifest }) =>
      Object.entries(manifest.dependencies ?? {}).map(([target, range]) => `${name} → ${target}@${range}`),
    );
    expect(ranges).toContainEqual(expect.stringContaining('dashlet.get → @dashlet/path@^'));
    expect(ranges.filter((range) => !/ → @?dashlet([./][\w-]+)?@\^\d+\.\d+\.\d+$/.test(range))).toEqual([]);
  });

  // With everything installed side by side, a missing dependency would load all the same.
  test('declares each package that it loads', () => {
    const imports = libraryContents.flatMap(({ name, manifest, code }) =>
      [...code.matchAll(SPECIFIER)].map(([, target]) => ({
        name,
        target,
        range: manifest.dependencies?.[target],
      })),
    );
    expect(imports).toContainEqual({
      name: 'dashlet.get',
      target: '@dashlet/path',
      range: expect.any(String),
    });
    expect(imports.filter(({ range }) => range === undefined)).toEqual([]);
  });

  test('has no node: import', () => {
    expect(namesOf(libraryContents.filter(({ code }) => NODE_IMPORT.test(code)))).toEqual([]);
  });

  test('uses neither Function nor eval, except template', () => {
    const generators = namesOf(libraryContents.filter(({ code }) => GENERATED_CODE.test(code)));
    expect(generators).toEqual(['dashlet.template']);
  });
});

test.each([
  ['new Function("a", body)', true],
  ['Function ("return this")()', true],
  ['(0, eval)(text)', true],
  ['Reflect.construct(Function, [body])', true],
  ['isFunction(value)', false],
  ['Function.prototype.toString.call(value)', false],
  ['run(); // never eval', false],
])('the search for generated code reads %s as %s', async (code, found) => {
  expect(GENERATED_CODE.test(await withoutComments(code))).toBe(found);
});
