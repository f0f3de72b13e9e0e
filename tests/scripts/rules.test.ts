import { expect, test } from 'vitest';
import { specifiersIn } from '../../scripts/workspace/imports.js';
import { listPackages } from '../../scripts/workspace/packages.js';
import { findFaults, findTestImports } from '../../scripts/workspace/rules.js';
import { temporaryFolder } from './folders.js';
import { internal, method } from './samples.js';

function faultsOf(...packages: Record<string, string>[]) {
  return findFaults(listPackages(temporaryFolder(Object.assign({}, ...packages))));
}

test('a method may import methods and internals, and two packages may share one', () => {
  expect(
    faultsOf(
      internal('low'),
      internal('high', "import { low } from '@dashlet/low';"),
      method('one', "import { low } from '@dashlet/low';\nimport { local } from './local.js';"),
      method('two', "import { high } from '@dashlet/high';\nimport { one } from 'dashlet.one';"),
    ),
  ).toEqual([]);
});

test('an internal may not import a method, even for a type', () => {
  expect(faultsOf(method('one'), internal('low', "import type { One } from 'dashlet.one';"))).toEqual([
    '@dashlet/low is internal but imports dashlet.one',
  ]);
});

test.each(['lodash', 'node:util', 'dashlet', 'dashlet.missing', '@dashlet/low/src/index.js'])(
  'a method may not import %s',
  (name) => {
    expect(faultsOf(internal('low'), method('one', `import { x } from '${name}';`))).toEqual([
      `dashlet.one imports ${name}, which is neither a method nor an internal package`,
    ]);
  },
);

test('a relative import may not leave the package, from any of its files', () => {
  const helper = { 'packages/math/one/src/helper.ts': "export { two } from '../../two/src/two.js';" };
  expect(faultsOf(method('one'), method('two'), helper)).toEqual([
    'dashlet.one reaches outside its src folder, to ../../two/src/two.js',
  ]);
});

test('a cycle is reported once, with only the packages on it', () => {
  expect(
    faultsOf(
      method('a', "import { b } from 'dashlet.b';"),
      method('b', "import { c } from 'dashlet.c';"),
      method('c', "import { d } from 'dashlet.d';"),
      method('d', "import { b } from 'dashlet.b';"),
    ),
  ).toEqual(['import cycle: dashlet.b → dashlet.c → dashlet.d → dashlet.b']);
});

test('a package may not import itself', () => {
  expect(faultsOf(internal('low', "import { x } from '@dashlet/low';"))).toEqual([
    'import cycle: @dashlet/low → @dashlet/low',
  ]);
});

test('a package holds no config', () => {
  expect(faultsOf(method('one'), { 'packages/math/one/tsconfig.json': '{}' })).toEqual([
    'dashlet.one holds tsconfig.json, which no package needs',
  ]);
});

test('a method needs a JSDoc, an example and a test', () => {
  expect(faultsOf({ 'packages/math/one/src/one.ts': 'export function one() {}' })).toEqual([
    'dashlet.one has no JSDoc',
    'dashlet.one has no @example',
    'dashlet.one has no one.test.ts',
  ]);
});

test('scripts and benchmarks may not import from tests/', () => {
  const root = temporaryFolder({
    'scripts/docs/page.ts': "import type { A } from '../../tests/parity/a.js';",
    'scripts/run.ts': "import { b } from './tests/b.js';",
    'bench/speed.ts': "export { c } from '../tests/c.js';",
  });
  expect(findTestImports(root)).toEqual([
    'scripts/docs/page.ts imports ../../tests/parity/a.js, which is for tests alone',
    'bench/speed.ts imports ../tests/c.js, which is for tests alone',
  ]);
});

test('imports are found in every form, but not in comments or strings', () => {
  const source = `import {
  a,
  type B,
} from 'wrapped';
import 'bare';
export * from 'passed';
/**
 * @example
 * require('in-a-doc');
 */
export const text = 'from';
export type Late = import('late').Late;
`;
  expect(specifiersIn(source)).toEqual(['wrapped', 'bare', 'passed', 'late']);
});
