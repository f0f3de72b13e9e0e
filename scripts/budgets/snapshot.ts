import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isOutput } from '../build/outputs.js';
import { listPackages, ROOT, sourceFiles } from '../workspace/packages.js';
import { listStandIns } from '../workspace/standIns.js';
import { commandOf, readManifest } from './manifests.js';

export interface Snapshot {
  /** A project whose node_modules holds the built packages. Dev dependencies resolve from it too. */
  project: string;
  names: string[];
}

/** How many times to look, a second apart, for a build that is being rewritten. */
const ATTEMPTS = 20;

/** The folder of every method and internal. */
export function smallPackages(): string[] {
  return listPackages().map(({ directory }) => directory);
}

/** The folder of every public package: those, the whole library, the tools and the stand-ins. */
export function publicPackages(): string[] {
  const others = readdirSync(join(ROOT, 'packages'))
    .map((name) => join(ROOT, 'packages', name))
    .filter((directory) => existsSync(join(directory, 'package.json')) && !readManifest(directory).private);
  return [...smallPackages(), ...others, ...listStandIns().map(({ directory }) => directory)];
}

function isBuilt(directory: string): boolean {
  if (!existsSync(join(directory, 'dist'))) return false;
  const manifest = readManifest(directory);
  if (manifest.publishConfig) return existsSync(join(directory, 'dist', 'package.json'));
  return existsSync(join(directory, manifest.main ?? commandOf(manifest) ?? 'dist'));
}

function copyCode(from: string, to: string, isWanted = (_name: string): boolean => true): void {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    if (!isWanted(entry.name)) continue;
    if (entry.isDirectory()) copyCode(join(from, entry.name), join(to, entry.name));
    else if (!/\.d\.c?ts$/.test(entry.name)) copyFileSync(join(from, entry.name), join(to, entry.name));
  }
}

function copyPackage(directory: string, project: string): string {
  if (!isBuilt(directory)) throw new Error(`${directory} was rebuilt while it was being copied`);
  const manifest = readManifest(directory);
  const copy = join(project, 'node_modules', manifest.name);
  if (manifest.publishConfig) {
    copyCode(join(directory, manifest.publishConfig.directory), copy);
    return manifest.name;
  }
  copyCode(directory, copy, isOutput);

  const dependencies = manifest.dependencies ?? {};
  for (const [name, range] of Object.entries(dependencies)) {
    if (range.startsWith('workspace:')) {
      dependencies[name] = '*';
      continue;
    }
    const link = join(copy, 'node_modules', name);
    const installed = [directory, ROOT].map((folder) => join(folder, 'node_modules', name)).find(existsSync);
    mkdirSync(dirname(link), { recursive: true });
    if (installed) symlinkSync(realpathSync(installed), link, 'junction');
  }
  writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest, null, 2));
  return manifest.name;
}

function warnOfStaleBuilds(): void {
  const changed = (file: string): number => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
  const stale = listPackages().filter((pkg) =>
    sourceFiles(pkg).some((file) => changed(file) > changed(join(pkg.directory, 'dist', 'index.js'))),
  );
  if (stale.length === 0) return;
  const names = stale.slice(0, 5).map(({ name }) => name);
  console.warn(
    `The source is newer than the build in ${names.join(', ')}${stale.length > 5 ? ' and more' : ''}.`,
  );
}

async function copyPackages(folders: string[], project: string): Promise<string[]> {
  for (let attempt = 1; ; attempt++) {
    try {
      const unbuilt = folders.find((folder) => !isBuilt(folder));
      if (unbuilt) throw new Error(`${unbuilt} is not built: run "npm run build" first`);
      return folders.map((folder) => copyPackage(folder, project));
    } catch (error) {
      if (attempt === ATTEMPTS) throw error;
      if (attempt === 1) console.warn(`${(error as Error).message}. Waiting, in case a build is under way.`);
      await sleep(1000);
      rmSync(join(project, 'node_modules'), { recursive: true, force: true });
    }
  }
}

/** Gives `use` a temporary copy of the built packages in these folders, which a later build leaves alone. */
export async function withSnapshot<T>(
  folders: string[],
  use: (snapshot: Snapshot) => Promise<T>,
): Promise<T> {
  mkdirSync(join(ROOT, '.cache'), { recursive: true });
  const project = mkdtempSync(join(ROOT, '.cache', 'built-'));
  const remove = (): void => rmSync(project, { recursive: true, force: true });
  const interrupt = (): never => {
    remove();
    process.exit(130);
  };
  process.once('SIGINT', interrupt);
  try {
    writeFileSync(join(project, 'package.json'), '{ "private": true }\n');
    const names = await copyPackages(folders, project);
    warnOfStaleBuilds();
    return await use({ project, names });
  } finally {
    process.off('SIGINT', interrupt);
    remove();
  }
}
