import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { publint } from 'publint';
import { beforeAll, describe, expect, test } from 'vitest';
import type { Project } from '../../scripts/registry/project.js';
import { filesIn } from '../../scripts/registry/tarballs.js';
import { filesOf } from '../../scripts/standIns/layout.js';
import { ROOT } from '../../scripts/workspace/packages.js';
import { listStandIns } from '../../scripts/workspace/standIns.js';
import { bundle, toolPath } from '../toolchains/tools.js';
import { DEPENDENTS, FORM, JOBS } from './support/dependents.js';
import { copiesIn, installWith, migrateAndInstall } from './support/managers.js';
import { evaluate, tarballs } from './support/packed.js';

const TSC = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');

const dependencies = {
  ...DEPENDENTS,
  '@types/lodash': '^4.17.20',
  lodash: '^4.17.21',
  'lodash-es': '^4.17.21',
  underscore: '^1.13.6',
};

/** The plugin's other peers, Babel among them, are not needed to load it. */
const WITHOUT_PEERS = {
  'npm-10': { '.npmrc': 'legacy-peer-deps=true\n' },
  pnpm: { 'pnpm-workspace.yaml': 'autoInstallPeers: false\n' },
};

const TYPED = `import type { DebouncedFunc, Dictionary } from 'lodash';
  import _, { debounce } from 'lodash';
  import fp from 'lodash/fp';
  import keyBy from 'lodash/keyBy';
  const byName: Dictionary<{ name: string }> = keyBy([{ name: 'a' }], 'name');
  const save: DebouncedFunc<(text: string) => number> = debounce((text: string) => text.length, 10);
  export const names: string[] = fp.map('name', _(byName).values().value());
  // @ts-expect-error: the types are still there
  save(1);`;

/** Each way into a stand-in, as a bundler sees it, and what it gives. */
const IMPORTS = `import _ from 'lodash';
  import slashed from 'lodash/';
  import core from 'lodash/core';
  import fp from 'lodash/fp';
  import fpSet from 'lodash/fp/set';
  import get from 'lodash/get';
  import words from 'lodash/words.js';
  import whole, { merge } from 'lodash-es';
  import chunk from 'lodash-es/chunk';
  import underscore, { pluck } from 'underscore';
  import last from 'underscore/modules/last.js';
  console.log(JSON.stringify([
    _([1, 2]).sum(), slashed === _, core.max([3]), fp.add(2)(2), fpSet('a', 5, {}), get([6], 0), words('été 7'),
    whole.chain([8]).head().value(), merge({}, { b: 9 }), chunk([10]), underscore([11]).first(), pluck([[12]], 0), last([13]),
  ]));`;
const IMPORTED = [3, true, 3, 4, { a: 5 }, 6, ['été', '7'], 8, { b: 9 }, [[10]], 11, [12], 13];

const apps: Partial<Record<keyof typeof WITHOUT_PEERS, Promise<Project>>> = {};

/** A project that had the originals installed, and then ran `dashlet-migrate --all`. */
function migrated(manager: keyof typeof WITHOUT_PEERS): Promise<Project> {
  return (apps[manager] ??= installWith(manager, { dependencies }, WITHOUT_PEERS[manager]).then(
    async (app) => {
      await migrateAndInstall(app, '--all');
      return app;
    },
  ));
}

describe.each(['npm-10', 'pnpm'] as const)('after dashlet-migrate --all with %s', (manager) => {
  let app: Project;

  beforeAll(async () => {
    app = await migrated(manager);
  });

  test('no original is left, and there is one copy of each stand-in', async () => {
    const names = (await copiesIn(app)).map(({ name }) => name);
    // `underscore.string` is a library of its own.
    expect(names.filter((name) => !/^(dashlet\.|underscore\.string)/.test(name)).sort()).toEqual(
      listStandIns().map(({ name }) => name),
    );
  });

  test.each(JOBS)('%s', async (_, body, expected) => {
    const code = `(async () => { ${body} })().then((result) => console.log(JSON.stringify(result)));`;
    expect(await evaluate(app, 'job.cjs', code)).toEqual(expected);
  });

  test('formik, which uses lodash-es, renders a form', async () => {
    const { outputFiles, metafile } = await build({
      stdin: { contents: FORM, resolveDir: app.directory },
      bundle: true,
      platform: 'node',
      mainFields: ['module', 'main'],
      tsconfigRaw: {},
      metafile: true,
      write: false,
    });
    expect(Object.keys(metafile.inputs)).toContainEqual(expect.stringMatching(/lodash-es\/_dashlet\//));
    expect(await evaluate(app, 'form.cjs', outputFiles[0].text)).toBe(
      '<input name="user.tags[1]" value="b"/>',
    );
  });

  test('@types/lodash still describes lodash', async () => {
    app.write({ 'typed.ts': TYPED });
    const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--types', '', '--skipLibCheck'];
    expect(await app.run(process.execPath, TSC, ...flags, 'typed.ts')).toBe('');
  });
});

describe('the stand-ins are resolved by', () => {
  let app: Project;

  beforeAll(async () => {
    app = await migrated('npm-10');
    app.write({ 'imports.js': IMPORTS });
  });

  test.each(['webpack', 'webpack 5', 'vite'])('%s', async (tool) => {
    expect(JSON.parse(await app.run(process.execPath, await bundle(app, tool, 'imports.js')))).toEqual(
      IMPORTED,
    );
  });

  test('jest 27', async () => {
    app.write({
      'jest/files.test.js': `test('files', () => {
        const given = [require('lodash/').sum([1]), require('lodash/get')([2], 0), require('lodash/fp/add')(1)(2), require('underscore').last([4])];
        expect(given).toEqual([1, 2, 3, 4]);
      });
      test.each(['modern', 'legacy'])('%s fake timers', (kind) => {
        jest.useFakeTimers(kind);
        const work = jest.fn();
        require('lodash').delay(work, 1000);
        jest.runAllTimers();
        expect(work).toHaveBeenCalled();
      });`,
    });
    const settings = ['--rootDir=jest', '--cacheDirectory=jest-cache', '--no-watchman', '--json'];
    const report = await app.run(process.execPath, toolPath('jest/bin/jest.js'), ...settings);
    expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: 3 });
  });

  test('babel-plugin-lodash', async () => {
    app.write({
      'picked.js': `import _ from 'lodash';
        import { add } from 'lodash/fp';
        import { merge } from 'lodash-es';
        console.log(JSON.stringify([_.map([1], add(1)), merge({}, { a: 1 })]));`,
    });
    const code = readFileSync(
      join(app.directory, await bundle(app, 'babel-plugin-lodash', 'picked.js')),
      'utf8',
    );
    expect(code.match(/lodash[\w/-]*/g).sort()).toEqual(['lodash-es/merge', 'lodash/fp/add', 'lodash/map']);
    const { outputFiles } = await build({
      stdin: { contents: code, resolveDir: app.directory },
      bundle: true,
      tsconfigRaw: {},
      write: false,
    });
    expect(await evaluate(app, 'picked.cjs', outputFiles[0].text)).toEqual([[2], { a: 1 }]);
  });
});

test.each(listStandIns())('the tarball of $name has every file', async (standIn) => {
  const packed = Object.keys(await filesIn(tarballs.find(({ name }) => name === standIn.name)));
  const built = readdirSync(join(standIn.directory, 'dist'), { recursive: true, encoding: 'utf8' });
  const scripts = built.filter((file) => /\.[cm]?js$/.test(file)).map((file) => file.replaceAll('\\', '/'));
  expect(packed).toEqual(expect.arrayContaining([...filesOf(standIn), ...scripts]));
});

test.each(listStandIns())('publint finds no error in $name', async ({ name }) => {
  const tarball = new Uint8Array(readFileSync(tarballs.find((packed) => packed.name === name).filename))
    .buffer;
  expect((await publint({ pack: { tarball }, level: 'error' })).messages).toEqual([]);
});
