import { join } from 'node:path';
import { x } from 'tinyexec';
import { expect, test } from 'vitest';
import type { Project } from '../../scripts/registry/project.js';
import { expectArchiverToWork, expectJsonwebtokenToWork, USED_BY, VERSIONS } from './support/consumers.js';
import { installWith, MANAGERS } from './support/managers.js';
import { evaluate, everything } from './support/packed.js';

const COMMAND = join(everything.directory, 'node_modules', '.bin', 'dashlet-migrate');
const REPLACEABLE = [...new Set(['get', ...USED_BY.jsonwebtoken, ...USED_BY.archiver])];

// Version 4 of lodash.sum is not compatible, so it has to stay.
const dependencies = {
  jsonwebtoken: VERSIONS.jsonwebtoken,
  archiver: VERSIONS.archiver,
  'lodash.get': '^4.4.2',
  'lodash.sum': '^4.0.2',
};

function migrate({ directory }: Project, ...args: string[]) {
  return x(COMMAND, args, { nodeOptions: { cwd: directory } });
}

/** The lodash.* packages that Node reaches through the app's dependencies, found without reading the lockfile. */
function lodashIn(app: Project): Promise<string[]> {
  const code = `
    const { createRequire } = require('node:module');
    const manifests = new Set([require.resolve('./package.json')]);
    for (const manifest of manifests) {
      for (const key of Object.keys(require(manifest).dependencies ?? {})) {
        const { resolve } = createRequire(manifest);
        try {
          manifests.add(resolve(key + '/package.json'));
        } catch (error) {
          if (error.code !== 'ERR_PACKAGE_PATH_NOT_EXPORTED') throw error;
          manifests.add(resolve(key).replace(/^(.*node_modules.(@[^/\\\\]+.)?[^/\\\\]+).*/, '$1/package.json'));
        }
      }
    }
    const names = new Set([...manifests].map((manifest) => require(manifest).name));
    console.log(JSON.stringify([...names].filter((name) => name.startsWith('lodash')).sort()));`;
  return evaluate(app, 'list.cjs', code);
}

test.concurrent.each(MANAGERS)('%s: an app is migrated, reinstalled and still works', async (manager) => {
  const app = await installWith(manager, { dependencies });
  expect(await lodashIn(app)).toEqual([...REPLACEABLE, 'sum'].map((id) => `lodash.${id}`).sort());
  expect((await migrate(app, '--check')).exitCode).toBe(1);

  const { stdout, stderr } = await migrate(app, '--write');
  expect(stdout, stderr).toContain('Next, run: ');
  expect((await migrate(app, '--check')).exitCode).toBe(1);
  for (const command of stdout.split('Next, run: ')[1].trim().split(' && ')) {
    const [program, ...args] = command.split(' ');
    await app.run(program, ...args);
  }

  expect(await lodashIn(app)).toEqual(['lodash.sum']);
  const check = await migrate(app, '--check', '--json');
  expect(check.exitCode, check.stdout + check.stderr).toBe(0);
  expect(JSON.parse(check.stdout)).toMatchObject({
    manager,
    packages: [{ name: 'lodash.sum', status: 'keep' }],
    changes: [],
  });

  await expectJsonwebtokenToWork(app);
  await expectArchiverToWork(app);
  const own = `console.log(JSON.stringify([require('lodash.get')({ a: [7] }, 'a[0]'), require('lodash.sum')(['1', '2'])]));`;
  expect(await evaluate(app, 'own.cjs', own)).toEqual([7, '12']);
});
