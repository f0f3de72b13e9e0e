import { beforeAll, expect, test } from 'vitest';
import { createProject } from '../../scripts/registry/project.js';
import {
  expectArchiverToWork,
  expectJsonwebtokenToWork,
  runWith,
  USED_BY,
  VERSIONS,
} from './support/consumers.js';
import { installedIn, registry } from './support/packed.js';

const replaced = [...new Set(Object.values(USED_BY).flat())].sort();

const app = createProject(registry, {
  dependencies: VERSIONS,
  overrides: Object.fromEntries(replaced.map((id) => [`lodash.${id}`, `npm:dashlet.${id}@^1`])),
});

beforeAll(() => app.run('npm', 'install', '--ignore-scripts'));

test('no lodash code is left in the tree', () => {
  const tree = installedIn(app);
  const aliased = tree.filter(({ path }) => /node_modules\/lodash[^/]*$/.test(path));
  expect(tree.filter(({ name }) => name.startsWith('lodash'))).toEqual([]);
  expect(aliased.map(({ name }) => name).sort()).toEqual(replaced.map((id) => `dashlet.${id}`));
});

test('jsonwebtoken signs and verifies a token, and still checks its options', () =>
  expectJsonwebtokenToWork(app));

test('archiver writes a zip of the files that its patterns select', () => expectArchiverToWork(app));

test('eslint lints a file, with parser options that it has to merge', async () => {
  app.write({ 'sample.js': 'const unused = <br />;\nif (process.argv == 1) missing();\nreturn;\n' });
  const messages = await runWith(
    app,
    'eslint',
    `const { ESLint } = require('eslint');
     // The node environment allows the top-level return, through ecmaFeatures of its own.
     const overrideConfig = {
       env: { node: true, es2020: true },
       parserOptions: { ecmaFeatures: { jsx: true } },
       rules: { 'no-unused-vars': 'error', eqeqeq: 'error', 'no-undef': 'error' },
     };
     const [{ messages }] = await new ESLint({ useEslintrc: false, overrideConfig }).lintFiles('sample.js');
     return messages.map(({ line, ruleId }) => [line, ruleId]);`,
  );
  expect(messages).toEqual([
    [1, 'no-unused-vars'],
    [2, 'eqeqeq'],
    [2, 'no-undef'],
  ]);
});
