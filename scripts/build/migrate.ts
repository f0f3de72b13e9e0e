import { copyFileSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'tsup';
import type { BuildFacts } from '../../packages/migrate/src/facts.js';
import { filesOf } from '../standIns/layout.js';
import { currentVersion } from '../workspace/manifest.js';
import { ROOT, type Package } from '../workspace/packages.js';
import { listStandIns } from '../workspace/standIns.js';

const DIRECTORY = join(ROOT, 'packages', 'migrate');

/** What the command has to know about the packages that it swaps in. */
export function migrateFacts(packages: Package[]): BuildFacts {
  return {
    version: currentVersion({ directory: DIRECTORY }),
    packages: packages.filter(({ kind }) => kind === 'method').map(({ name }) => name),
    standIns: listStandIns().map((standIn) => ({
      name: standIn.name,
      version: standIn.version,
      files: filesOf(standIn),
    })),
  };
}

/** Builds `dashlet-migrate`, if the workspace has it, with its facts written in. */
export async function buildMigrate(packages: Package[]): Promise<void> {
  if (!existsSync(DIRECTORY)) return;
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
    define: { BUILD_FACTS: JSON.stringify(migrateFacts(packages)) },
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    config: false,
    silent: true,
  });
}
