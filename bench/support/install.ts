import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../scripts/run.js';
import { ROOT } from '../../scripts/workspace/packages.js';
import versions from '../data/lodash-packages.json' with { type: 'json' };

export const ourPackage = (method: string): string => `dashlet.${method.toLowerCase()}`;
export const lodashPackage = (method: string): string => `lodash.${method.toLowerCase()}`;

/** Makes a project in `directory`, and has npm install these dependencies in it. */
export async function install(
  directory: string,
  dependencies: Record<string, string>,
  ...flags: string[]
): Promise<void> {
  mkdirSync(directory, { recursive: true });
  writeFileSync(join(directory, 'package.json'), JSON.stringify({ private: true, dependencies }));
  await run('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund', ...flags], { cwd: directory });
}

/**
 * Gives a project that holds the lodash.* packages, which is kept between runs. They are not dev
 * dependencies because several are deprecated or have advisories, and only two benchmarks want them.
 */
export async function installLodashPackages(): Promise<string> {
  const directory = join(ROOT, '.cache', 'bench', 'lodash-packages');
  const stamp = join(directory, 'installed.json');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === JSON.stringify(versions)) return directory;
  rmSync(directory, { recursive: true, force: true });
  await install(directory, versions, '--prefer-offline');
  writeFileSync(stamp, JSON.stringify(versions));
  return directory;
}
