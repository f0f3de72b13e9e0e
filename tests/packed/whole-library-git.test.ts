import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { createProject } from '../../scripts/registry/project.js';
import { run } from '../../scripts/run.js';
import { entryFieldsOf } from '../../scripts/workspace/library.js';
import { ROOT } from '../../scripts/workspace/packages.js';
import { commitAll } from '../scripts/folders.js';
import { libraryProbe, printing } from '../toolchains/probe.js';
import { bundle } from '../toolchains/tools.js';
import { copyCheckout } from './support/checkout.js';
import { evaluate, installedIn, registry } from './support/packed.js';

test("the root manifest has the library's entry points, and cannot be published", () => {
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(manifest).toMatchObject({ private: true, ...entryFieldsOf('./packages/dashlet') });
});

test('an install from git builds the library, and brings nothing else', async () => {
  const { directory } = await copyCheckout(registry);
  // A real clone has no link to our tools: npm installs its own.
  rmSync(join(directory, 'node_modules'));
  await commitAll(directory);

  const app = createProject(registry);
  // Those tools are all that it fetches, and passing them through the local registry would only slow that down.
  const flags = ['--no-audit', '--no-fund'];
  await run('npm', ['install', `dashlet@git+${pathToFileURL(directory)}`, ...flags], { cwd: app.directory });

  const code = `import { createRequire } from 'node:module';
    import { sum } from 'dashlet';
    const require = createRequire(import.meta.url);
    const order = { id: 7, note: 'gift' };
    require('dashlet/unset')(order, 'note');
    console.log(JSON.stringify([require('dashlet').sum([4, 6]), sum([1, 2]), order]));`;
  expect(await evaluate(app, 'use.mjs', code)).toEqual([10, 3, { id: 7 }]);
  expect(installedIn(app).map(({ path }) => path)).toEqual(['node_modules/dashlet']);

  app.write({ 'probe.js': printing(libraryProbe.code) });
  for (const file of ['probe.js', await bundle(app, 'webpack', 'probe.js')]) {
    expect(JSON.parse(await app.run(process.execPath, file))).toEqual(libraryProbe.expected);
  }
}, 600_000);
