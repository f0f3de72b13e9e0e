// Real packages that depend on lodash.* ones, with work for each that runs through those.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateRawSync } from 'node:zlib';
import { expect } from 'vitest';
import type { Project } from '../../../scripts/registry/project.js';
import { evaluate } from './packed.js';

export const VERSIONS = { jsonwebtoken: '9.0.2', archiver: '5.3.2', eslint: '8.57.1' };

/** The `lodash.*` packages that each one loads. */
export const USED_BY = {
  jsonwebtoken: ['includes', 'isboolean', 'isinteger', 'isnumber', 'isplainobject', 'isstring', 'once'],
  archiver: ['defaults', 'difference', 'flatten', 'isplainobject', 'union'],
  eslint: ['merge'],
};

/** Runs the body of an async function in the app, and expects that it loaded dashlet for the consumer. */
export async function runWith(app: Project, consumer: keyof typeof USED_BY, body: string) {
  const code = `(async () => { ${body} })().then((result) => {
    const folders = Object.keys(require.cache).flatMap((file) => /^.*node_modules.(?:lodash|dashlet)\\.\\w+/.exec(file) ?? []);
    console.log(JSON.stringify({ result, loaded: folders.map((folder) => require(folder + '/package.json').name) }));
  });`;
  const { result, loaded } = await evaluate(app, `use-${consumer}.cjs`, code);
  expect(loaded).toEqual(expect.arrayContaining(USED_BY[consumer].map((id) => `dashlet.${id}`)));
  expect(loaded.filter((name) => name.startsWith('lodash'))).toEqual([]);
  return result;
}

export async function expectJsonwebtokenToWork(app: Project) {
  const result = await runWith(
    app,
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

export async function expectArchiverToWork(app: Project) {
  app.write({ 'notes/a.txt': 'first', 'notes/b.txt': 'second', 'notes/draft.txt': 'left out' });
  await runWith(
    app,
    'archiver',
    `const zip = require('archiver')('zip');
     const written = require('node:stream/promises').pipeline(zip, require('node:fs').createWriteStream('out.zip'));
     const patterns = [['notes/a.*', 'notes/*.txt'], '!notes/draft.txt'];
     const { file } = require('node:module').createRequire(require.resolve('archiver'))('archiver-utils');
     for (const name of file.expand(patterns)) zip.file(name, { name });
     zip.append('from a string', { name: 'extra.txt' });
     await Promise.all([zip.finalize(), written]);`,
  );
  expect(unzip(readFileSync(join(app.directory, 'out.zip')))).toEqual({
    'notes/a.txt': 'first',
    'notes/b.txt': 'second',
    'extra.txt': 'from a string',
  });
}
