import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProject } from '../../scripts/registry/project.js';
import { listMethods, ROOT } from '../../scripts/workspace/packages.js';
import { evaluate, everything, installedIn, registry, tarballs } from './support/packed.js';

const TSC = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
const FLAGS = ['--no-experimental-require-module', '--disallow-code-generation-from-strings'];

const tarball = tarballs.find(({ name }) => name === 'dashlet');
const ids = listMethods().map(({ id }) => id);
const app = createProject(registry);

beforeAll(() => app.run('npm', 'install', tarball.filename));

test('the tarball installs as one package', () => {
  expect(installedIn(app).map(({ name }) => name)).toEqual(['dashlet']);
});

test('require gives _, and a subpath gives the function', async () => {
  const code = `const _ = require('dashlet');
    const order = { id: 7, note: 'gift' };
    require('dashlet/unset')(order, 'note');
    console.log(JSON.stringify([_.sum([4, 6]), _([1, 2]).map((n) => n * 2).sum(), _.VERSION, order]));`;
  expect(await evaluate(app, 'use.cjs', code, ...FLAGS)).toEqual([10, 6, tarball.version, { id: 7 }]);
});

test('require loads the library as one file, and a subpath without it', async () => {
  const code = `const loadedBy = (name) => {
      const before = Object.keys(require.cache).length;
      require(name);
      return Object.keys(require.cache).length - before;
    };
    console.log(JSON.stringify([loadedBy('dashlet/noop'), loadedBy('dashlet')]));`;
  expect(await evaluate(app, 'files.cjs', code)).toEqual([1, 1]);
});

test('every method is a named export and a subpath, in both formats', async () => {
  const code = `import { createRequire } from 'node:module';
    import * as named from 'dashlet';
    const require = createRequire(import.meta.url);
    const whole = [];
    for (const id of ${JSON.stringify(ids)}) {
      const imported = await import('dashlet/' + id);
      const forms = [named[id], named.default[id], imported[id], imported.default, require('dashlet/' + id)];
      if (forms.every((form) => typeof form === (id === 'templateSettings' ? 'object' : 'function'))) whole.push(id);
    }
    console.log(JSON.stringify(whole));`;
  expect(await evaluate(app, 'every.mjs', code, ...FLAGS)).toEqual(ids);
});

test('in Node, every way in leads to one _', async () => {
  const code = `import { createRequire } from 'node:module';
    import _ from 'dashlet';
    import mixin from 'dashlet/mixin';
    import chain from 'dashlet.chain';
    const require = createRequire(import.meta.url);
    mixin({ half: (n) => n / 2 });
    const starters = [chain, require('dashlet.chain'), require('dashlet/chain'), _];
    console.log(JSON.stringify([_ === require('dashlet'), ...starters.map((start) => start(8).half())]));`;
  expect(await evaluate(everything, 'one-library.mjs', code)).toEqual([true, 4, 4, 4, 4]);
});

test("createChain fuses the library's methods, and the library's fuses those of the packages", async () => {
  const code = `const _ = require('dashlet');
    const run = (createChain, map, take) => createChain({ map, take })([7, 8].values()).take(1).map(String);
    console.log(JSON.stringify([
      run(require('dashlet.createchain'), _.map, _.take),
      run(_.createChain, require('dashlet.map'), require('dashlet/take')),
    ]));`;
  expect(await evaluate(everything, 'fused.cjs', code)).toEqual([['7'], ['7']]);
});

describe('a bundler', () => {
  async function bundle(contents: string, platform: 'browser' | 'node' = 'browser') {
    const stdin = { contents, resolveDir: everything.directory };
    const { outputFiles } = await build({
      stdin,
      platform,
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    });
    return outputFiles[0].text;
  }

  test.each([
    ['sum', 'dashlet', 'browser'],
    ['sum', 'dashlet', 'node'],
    ['sum', 'dashlet/sum', 'browser'],
    ['noop', 'dashlet', 'browser'],
    ['merge', 'dashlet', 'browser'],
  ] as const)('keeps %s from %s within a tenth of its own package, for %s', async (id, from, platform) => {
    const own = await bundle(`export { ${id} } from 'dashlet.${id}';`, platform);
    const taken = await bundle(`export { ${id} } from '${from}';`, platform);
    expect(taken.length).toBeLessThanOrEqual(own.length * 1.1);
  });

  test('keeps a working _', async () => {
    const code = await bundle(`import _, { mixin } from 'dashlet';
      mixin({ half: (n) => n / 2 });
      console.log(JSON.stringify([_([2, 6]).chain().sum().half(), _.template('<%= _.VERSION %>')()]));`);
    expect(await evaluate(everything, 'bundled.mjs', code)).toEqual([4, tarball.version]);
  });
});

const USE = `
const numbers: Chain<number[]> = _.chain([1, 2]);
export const total: number = _([1, 2]).map((n) => n * 2).sum() + sum([1]) + numbers.size().value();
export const removed: boolean = unset({ a: 1 }, 'a');
export const names: string[] = chain([{ name: 'a' }]).map('name').value();
// @ts-expect-error: the sum is a number
export const text: string = _([1]).sum();
`;
const IMPORTS = `import _, { sum, type Chain } from 'dashlet';
import unset from 'dashlet/unset';
import { chain } from 'dashlet/chain';`;
const REQUIRES = `import _ = require('dashlet');
import { sum, type Chain } from 'dashlet';
import unset = require('dashlet/unset');
import chain = require('dashlet/chain');`;

test.each([
  ['node16.cts', 'node16', 'node16', REQUIRES],
  ['node16.mts', 'node16', 'node16', IMPORTS],
  ['bundler.ts', 'bundler', 'esnext', IMPORTS],
])('the types need no other package, in %s', async (file, moduleResolution, module, imports) => {
  const strict = { strict: true, skipLibCheck: false, noEmit: true };
  const compilerOptions = {
    module,
    moduleResolution,
    target: 'es2020',
    lib: ['es2020'],
    types: [],
    ...strict,
  };
  app.write({ [file]: imports + USE, [`${file}.json`]: JSON.stringify({ compilerOptions, files: [file] }) });
  expect(await app.run(process.execPath, TSC, '-p', `${file}.json`)).toBe('');
});

test('the built library holds no path of the machine that built it', () => {
  expect(readFileSync(join(app.directory, 'node_modules/dashlet/index.js'), 'utf8')).not.toContain(ROOT);
});
