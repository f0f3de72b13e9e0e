import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateRawSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import { createProject } from '../../scripts/registry/project.js';
import { evaluate, installedIn, registry } from './support/packed.js';

const USED_BY = {
  jsonwebtoken: ['includes', 'isboolean', 'isinteger', 'isnumber', 'isplainobject', 'isstring', 'once'],
  archiver: ['defaults', 'difference', 'flatten', 'isplainobject', 'union'],
  eslint: ['merge'],
};
const replaced = [...new Set(Object.values(USED_BY).flat())].sort();

const app = createProject(registry, {
  dependencies: { jsonwebtoken: '9.0.2', archiver: '5.3.2', eslint: '8.57.1' },
  overrides: Object.fromEntries(replaced.map((id) => [`lodash.${id}`, `npm:dashlet.${id}@^1`])),
});

/** Runs the body of an async function in the app, and expects that it loaded the consumer's replacements. */
async function runWith(consumer: keyof typeof USED_BY, body: string) {
  const code = `(async () => { ${body} })().then((result) => {
    console.log(JSON.stringify({ result, loaded: Object.keys(require.cache) }));
  });`;
  const { result, loaded } = await evaluate(app, `use-${consumer}.cjs`, code);
  const aliases = loaded.flatMap((file) => /lodash\.(\w+).dist.index\.cjs$/.exec(file)?.[1] ?? []);
  expect(aliases.sort()).toEqual(USED_BY[consumer]);
  return result;
}

/** Reads a zip of deflated files through its central directory. */
function unzip(zip: Buffer) {
  const files = {};
  let entry = zip.readUInt32LE(zip.length - 6);
  while (zip.toString('latin1', entry, entry + 4) === 'PK\x01\x02') {
    const nameEnd = entry + 46 + zip.readUInt16LE(entry + 28);
    const header = zip.readUInt32LE(entry + 42);
    const data = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    files[zip.toString('utf8', entry + 46, nameEnd)] = inflateRawSync(zip.subarray(data)).toString();
    entry = nameEnd + zip.readUInt16LE(entry + 30) + zip.readUInt16LE(entry + 32);
  }
  return files;
}

beforeAll(() => app.run('npm', 'install', '--ignore-scripts'));

test('no lodash code is left in the tree', () => {
  const tree = installedIn(app);
  const aliased = tree.filter(({ path }) => /node_modules\/lodash[^/]*$/.test(path));
  expect(tree.filter(({ name }) => name.startsWith('lodash'))).toEqual([]);
  expect(aliased.map(({ name }) => name).sort()).toEqual(replaced.map((id) => `dashlet.${id}`));
});

test('jsonwebtoken signs and verifies a token, and still checks its options', async () => {
  const result = await runWith(
    'jsonwebtoken',
    `const jwt = require('jsonwebtoken');
     const sign = require('node:util').promisify(jwt.sign);
     const options = { algorithm: 'HS384', expiresIn: 60, issuer: 'shop', noTimestamp: false };
     const token = await sign({ user: 7, iat: 1000 }, 'key', options);
     const messageOf = (action) => { try { action(); } catch (error) { return error.message; } };
     return {
       payload: jwt.verify(token, 'key', { clockTimestamp: 1030 }),
       refusals: [
         messageOf(() => jwt.verify(token, 'other key')),
         messageOf(() => jwt.sign({}, 'key', { expiresIn: 1.5 })),
         messageOf(() => jwt.sign({}, 'key', { algorithm: 'HS1' })),
         messageOf(() => jwt.sign({}, 'key', { issuer: 1 })),
         messageOf(() => jwt.sign({}, 'key', { noTimestamp: 'yes' })),
         messageOf(() => jwt.sign({ exp: 'soon' }, 'key')),
         messageOf(() => jwt.sign(new Map(), 'key')),
       ],
     };`,
  );
  expect(result.payload).toEqual({ user: 7, iat: 1000, exp: 1060, iss: 'shop' });
  expect(result.refusals).toEqual([
    'invalid signature',
    expect.stringContaining('"expiresIn" should be a number of seconds'),
    '"algorithm" must be a valid string enum value',
    '"issuer" must be a string',
    '"noTimestamp" must be a boolean',
    '"exp" should be a number of seconds',
    'Expected "payload" to be a plain object.',
  ]);
});

test('archiver writes a zip of the files that its patterns select', async () => {
  app.write({ 'notes/a.txt': 'first', 'notes/b.txt': 'second', 'notes/draft.txt': 'left out' });
  await runWith(
    'archiver',
    `const zip = require('archiver')('zip');
     const written = require('node:stream/promises').pipeline(zip, require('node:fs').createWriteStream('out.zip'));
     const patterns = [['notes/a.*', 'notes/*.txt'], '!notes/draft.txt'];
     for (const name of require('archiver-utils').file.expand(patterns)) zip.file(name, { name });
     zip.append('from a string', { name: 'extra.txt' });
     await Promise.all([zip.finalize(), written]);`,
  );
  expect(unzip(readFileSync(join(app.directory, 'out.zip')))).toEqual({
    'notes/a.txt': 'first',
    'notes/b.txt': 'second',
    'extra.txt': 'from a string',
  });
});

test('eslint lints a file, with parser options that it has to merge', async () => {
  app.write({ 'sample.js': 'const unused = <br />;\nif (process.argv == 1) missing();\nreturn;\n' });
  const messages = await runWith(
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
