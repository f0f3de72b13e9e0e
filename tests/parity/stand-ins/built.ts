import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { buildStandIn } from '../../../scripts/standIns/build.js';
import { listStandIns, type Original } from '../../../scripts/workspace/standIns.js';

const require = createRequire(import.meta.url);

/** A package as it is installed. `require` takes the path of one of its files. */
export interface Installed {
  directory: string;
  require: (file?: string) => any;
}

function installedAt(directory: string): Installed {
  return { directory, require: (file = '') => require(join(directory, file)) };
}

export function original(name: Original): Installed {
  return installedAt(join(require.resolve(`${name}/package.json`), '..'));
}

/** Builds a stand-in in a folder of its own: much of it, such as `runInContext`, is made by the build. */
export async function standIn(name: Original): Promise<Installed> {
  const directory = mkdtempSync(join(tmpdir(), 'dashlet-stand-in-'));
  afterAll(() => rmSync(directory, { recursive: true }));
  await buildStandIn(
    listStandIns().find(({ original }) => original === name),
    directory,
  );
  return installedAt(directory);
}
