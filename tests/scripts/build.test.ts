import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { toCommonJs } from '../../scripts/build/commonjs.js';
import { readmeOf } from '../../scripts/build/readme.js';
import { lowered, withConstants } from '../../scripts/build/syntax.js';
import { instrumentExample } from '../../scripts/workspace/examples.js';
import { listPackages, ROOT } from '../../scripts/workspace/packages.js';
import { runScript, temporaryFolder, temporaryWorkspace } from './folders.js';
import { method } from './samples.js';

function load(kind: 'method' | 'internal', id: string, esm: string, modules = {}) {
  const module = { exports: undefined };
  runInNewContext(toCommonJs({ kind, id }, esm), { module, require: (name) => modules[name] });
  return module.exports;
}

describe('constants', () => {
  test('are restored at the top level, where a name is never assigned again', () => {
    const code =
      'var MOST = 8;\nvar $at = (a) => a.MOST = MOST == 1;\nfunction f() {\n  var inner = MOST;\n}\n';
    expect(withConstants(code)).toBe(code.replace('var MOST', 'const MOST').replace('var $at', 'const $at'));
  });

  test.each(['n = 1;', 'n += 1;', 'n ??= 1;', 'n++;', '--n;'])(
    'leave a variable that is changed by %s',
    (change) => {
      expect(withConstants(`var n = 0;\n${change}`)).toBe(`var n = 0;\n${change}`);
    },
  );

  test('that are assigned in another way fail the build', async () => {
    await expect(lowered(withConstants('var n = 0;\n[n] = [1];'))).rejects.toThrow('is a constant');
  });
});

describe('the CommonJS build', () => {
  test('of a method is the method, with its name as a hidden property', () => {
    const esm = `import { low as low2, high } from "@dashlet/low";
import { one } from "dashlet.one";
function total2() { return low2 + high + one(); }
export {
  total2 as default,
  total2 as total
};
`;
    const total = load('method', 'total', esm, {
      '@dashlet/low': { low: 20, high: 300 },
      'dashlet.one': () => 1,
    });
    expect(total()).toBe(321);
    expect(total.total).toBe(total);
    expect(Object.keys(total)).toEqual([]);
  });

  test.each(['bind', 'toString'])('of %s leaves the inherited property alone', (id) => {
    const exported = load('method', id, `function ${id}() {}\nexport { ${id}, ${id} as default };\n`);
    expect(Object.hasOwn(exported, id)).toBe(false);
  });

  test('requires each package once', () => {
    const esm = 'import { a } from "@dashlet/low";\nimport { a as a2, b } from "@dashlet/low";\n';
    expect(toCommonJs({ kind: 'internal', id: 'high' }, esm)).toBe(
      '"use strict";\nconst { a, a: a2, b } = require("@dashlet/low");\n',
    );
  });

  test('of an internal is an object of its exports', () => {
    expect(load('internal', 'low', 'var a = 1, b2 = 2;\nexport { a, b2 as b };\n')).toEqual({ a: 1, b: 2 });
  });

  test.each(['import one from "dashlet.one";', 'import * as low from "@dashlet/low";', 'export * from "x";'])(
    'refuses %s',
    (line) => {
      expect(() => toCommonJs({ kind: 'method', id: 'two' }, `${line}\n`)).toThrow(
        `two: only named imports and exports can be built: ${line}`,
      );
    },
  );
});

test('the build fails on a type error, and names the file', async () => {
  const shared = ['LICENSE', 'tsconfig.base.json', 'tsconfig.build.json'];
  const root = temporaryWorkspace({
    ...Object.fromEntries(shared.map((file) => [file, readFileSync(join(ROOT, file), 'utf8')])),
    ...method('one', '', "'text'"),
    'tsconfig.paths.json': '{}',
  });
  expect(await runScript(root, 'build')).toMatchObject({
    exitCode: 1,
    stderr: expect.stringMatching(/one\.ts.*TS2322/),
  });
});

test("a README holds the install line and the JSDoc's prose and example", () => {
  const readme = readmeOf(listPackages(temporaryFolder(method('oneMore')))[0]);
  expect(readme).toContain('# dashlet.onemore\n\nGives a number. Always the same one.');
  expect(readme).toContain('npm install dashlet.onemore');
  expect(readme).toContain('```js\noneMore(); // => 1\n```');
});

describe('an example', () => {
  test('has its claims turned into assertions', () => {
    expect(instrumentExample('const a = 1;\nf(a); // => [1]\ng(); // throws TypeError')).toBe(
      'const a = 1;\nassertValue((f(a)), ([1]));\nassertThrows(() => (g()), TypeError);',
    );
  });

  test.each(['f(1);', 'f(1); // => 1\nf(2);\n// => 2'])(
    'is refused if it would go unchecked: %j',
    (example) => {
      expect(() => instrumentExample(example)).toThrow('states each result');
    },
  );
});
