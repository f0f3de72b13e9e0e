import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'acorn';
import { describe, expect, test } from 'vitest';
import { filesOf } from '../../../scripts/standIns/layout.js';
import { run } from '../../../scripts/run.js';
import { listStandIns } from '../../../scripts/workspace/standIns.js';
import { original, standIn } from './built.js';

/** Files that are no part of an API: the settings of tools, maps of readable files, and an undocumented module. */
const LEFT_OUT = /\.(eslintrc|npmignore)$|(?<!-min\.js)\.map$|^(amd|cjs)\/pipe\.js$/;

/** Files that need a loader; Underscore's inner chunk; and lodash's function that fails, in the place of an object. */
const NAMES_DIFFER = /^amd|node-f|^fp\/templateSettings/;

/**
 * Loads files in a process of its own, and prints the names that each one gives, and those of its wrappers. A function
 * that is not `_` counts by its type, and by the members that lodash documents.
 */
const DESCRIBE = `
  const [directory, ...files] = process.argv.slice(1);
  const require = (await import('node:module')).createRequire(directory + '/');
  const MEMBERS = ['Cache', 'convert'];
  const namesOf = (value) => {
    if (typeof value === 'function' && value.VERSION) return [value.VERSION, Object.keys(value).sort(), Object.keys(value.prototype).sort()];
    if (typeof value === 'function') return ['function', ...MEMBERS.filter((name) => name in value && (name !== 'convert' || isFp))];
    return Object(value) === value ? Object.keys(value).sort() : value;
  };
  const described = {};
  let isFp = false;
  for (const file of files) {
    isFp = file.startsWith('fp');
    const isModule = /lodash-es/.test(require('./package.json').name) || /^modules|esm|mjs$/.test(file);
    if (!isModule) described[file] = namesOf(require('./' + file));
    else {
      const source = /-esm/.test(file) ? 'data:text/javascript,' + encodeURIComponent(require('node:fs').readFileSync(directory + '/' + file)) : directory + '/' + file;
      const namespace = await import(source);
      const names = Object.keys(namespace);
      described[file] = [names.length > 2 || /^(date|lodash)\\./.test(file) ? names : [], namesOf(namespace.default)];
    }
  }
  console.log(JSON.stringify(described));`;

function filesIn(directory: string): string[] {
  return readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) =>
      join(entry.parentPath, entry.name)
        .slice(directory.length + 1)
        .replaceAll('\\', '/'),
    );
}

const isPublic = (file: string) => !/(^|\/)_(?!_\.js)/.test(file) && !LEFT_OUT.test(file);

describe.each(
  await Promise.all(listStandIns().map(async (entry) => ({ ...entry, ours: await standIn(entry.original) }))),
)('$name', (entry) => {
  const { ours } = entry;
  const theirs = original(entry.original);
  const [ourFiles, theirFiles] = [filesIn(ours.directory), filesIn(theirs.directory)];

  test("has the original's public files, and no others", () => {
    expect(ourFiles.filter(isPublic).sort()).toEqual(theirFiles.filter(isPublic).sort());
  });

  test('lists, without a build, the files that it shares with the original', () => {
    const shared = ourFiles.filter((file) => theirFiles.includes(file) && /\.([cm]?js|json)$/.test(file));
    expect(filesOf(entry)).toEqual(shared.sort());
  });

  test("gives exactly the original's names from each file", async () => {
    // lodash's fp modules change the plain ones that they convert, so they come last.
    const files = filesOf(entry)
      .filter((file) => /js$/.test(file) && !NAMES_DIFFER.test(file))
      .sort((a, b) => Number(a.startsWith('fp')) - Number(b.startsWith('fp')));
    const namesIn = async ({ directory }) =>
      JSON.parse(
        await run(process.execPath, ['--input-type=module', '-e', DESCRIBE, directory, ...files], {
          cwd: directory,
        }),
      );
    const [actual, expected] = await Promise.all([ours, theirs].map(namesIn));
    expect(actual).toEqual(expected);
  });

  test("leads tools to the original's entry points, and has no types", () => {
    const fieldsOf = ({ require }) => {
      const { type, main, module, exports, sideEffects, types, dependencies } = require('package.json');
      return { type, main, module, exports, sideEffects, types, dependencies };
    };
    expect(JSON.stringify(fieldsOf(ours))).toBe(JSON.stringify(fieldsOf(theirs)));
  });

  test("has a version in the original's minor, which the original will not reach", () => {
    const [major, minor] = theirs.require('package.json').version.split('.');
    expect(entry.version).toMatch(new RegExp(`^${major}\\.${minor}\\.\\d{3,}$`));
  });

  test('is in ES2018 syntax', () => {
    const faults = ourFiles
      .filter((file) => /\.[cm]?js$/.test(file))
      .flatMap((file) => {
        try {
          parse(readFileSync(join(ours.directory, file), 'utf8'), {
            ecmaVersion: 2018,
            sourceType: 'module',
          });
          return [];
        } catch (error) {
          return `${file}: ${error}`;
        }
      });
    expect(faults).toEqual([]);
  });
});
