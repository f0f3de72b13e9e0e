import { copyFileSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'tsup';
import { currentVersion } from '../workspace/manifest.js';
import { ROOT, type Package } from '../workspace/packages.js';

const DIRECTORY = join(ROOT, 'packages', 'migrate');

/** Builds `dashlet-migrate`, if the workspace has it, with its version and the list of methods written in. */
export async function buildMigrate(packages: Package[]): Promise<void> {
  if (!existsSync(DIRECTORY)) return;
  const facts = {
    version: currentVersion({ directory: DIRECTORY }),
    packages: packages.filter(({ kind }) => kind === 'method').map(({ name }) => name),
  };
  rmSync(join(DIRECTORY, 'dist'), { recursive: true, force: true });
  copyFileSync(join(ROOT, 'LICENSE'), join(DIRECTORY, 'LICENSE'));
  await build({
    entry: { bin: join(DIRECTORY, 'src', 'bin.ts') },
    outDir: join(DIRECTORY, 'dist'),
    format: 'esm',
    target: 'node20',
    platform: 'node',
    // Every bare import is a dependency, so that a parser's fixes arrive without a release of ours.
    external: [/^(?![./]|[A-Z]:)/i],
    removeNodeProtocol: false,
    define: { BUILD_FACTS: JSON.stringify(facts) },
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    config: false,
    silent: true,
  });
}
