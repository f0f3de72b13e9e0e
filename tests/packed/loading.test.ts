import { expect, test } from 'vitest';
import { listMethods, listPackages } from '../../scripts/workspace/packages.js';
import { evaluate, everything } from './support/packed.js';

const methods = listMethods();
const internals = listPackages().filter(({ kind }) => kind === 'internal');

// With these, the CommonJS build cannot lean on a recent Node, and no package can generate code as it loads.
const FLAGS = ['--no-experimental-require-module', '--disallow-code-generation-from-strings'];

/** Evaluates an expression of `name` and `id` for each package, in one process. */
function survey(file: string, packages: typeof methods, expression: string) {
  const code = `(async () => {
    const answers = {};
    for (const [name, id] of ${JSON.stringify(packages.map(({ name, id }) => [name, id]))}) {
      answers[id] = ${expression};
    }
    console.log(JSON.stringify(answers));
  })();`;
  return evaluate(everything, file, code, ...FLAGS);
}

function forEachMethod(expected: (id: string) => unknown) {
  return Object.fromEntries(methods.map(({ id }) => [id, expected(id)]));
}

// The one entry that is data: the options object of `template`.
const typeOf = (id: string) => (id === 'templateSettings' ? 'object' : 'function');

test('require gives the method itself', async () => {
  expect(await survey('require.cjs', methods, 'typeof require(name)')).toEqual(forEachMethod(typeOf));
});

test('require also offers it by name, unless every function inherits that name', async () => {
  expect(await survey('require-named.cjs', methods, 'require(name)[id] === require(name)')).toEqual(
    forEachMethod((id) => !['bind', 'toString'].includes(id)),
  );
});

test('import gives the method as the default and by name, and nothing else', async () => {
  const expression =
    'await import(name).then((m) => [typeof m.default, m[id] === m.default, Object.keys(m)])';
  expect(await survey('import.mjs', methods, expression)).toEqual(
    forEachMethod((id) => [typeOf(id), true, ['default', id].sort()]),
  );
});

test('an internal has the same exports under require and import', async () => {
  const required = await survey('internals.cjs', internals, 'Object.keys(require(name)).sort()');
  expect(required.path).toContain('readPath');
  expect(await survey('internals.mjs', internals, 'Object.keys(await import(name)).sort()')).toEqual(
    required,
  );
});

test.each([
  [
    'use.cjs',
    `const sum = require('dashlet.sum');
     const toNumber = require('dashlet.tonumber');
     const { unset } = require('dashlet.unset');`,
  ],
  [
    'use.mjs',
    `import sum from 'dashlet.sum';
     import toNumber from 'dashlet.tonumber';
     import { unset } from 'dashlet.unset';`,
  ],
])('methods give their results in %s', async (file, imports) => {
  const code = `${imports}
    const order = { lines: [{ sku: 'A1', note: 'gift' }] };
    console.log(JSON.stringify([sum([4, 6]), toNumber(' 0x1f '), unset(order, 'lines[0].note'), order]));`;
  expect(await evaluate(everything, file, code, ...FLAGS)).toEqual([
    10,
    31,
    true,
    { lines: [{ sku: 'A1' }] },
  ]);
});
