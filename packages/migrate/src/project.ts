import { existsSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { isData } from './files/data.js';
import { readTextFile, type TextFile } from './files/read.js';
import { readJsonSettings, readYamlSettings, type Settings } from './files/settings.js';
import type { Lockfile } from './lockfiles/lockfile.js';
import { readNpmLockfile } from './lockfiles/npm.js';
import { readPnpmLockfile } from './lockfiles/pnpm.js';
import { readYarnLockfile } from './lockfiles/yarn.js';
import { Refusal } from './refusal.js';

const READERS: Record<string, (file: TextFile) => Lockfile> = {
  'package-lock.json': readNpmLockfile,
  'npm-shrinkwrap.json': readNpmLockfile,
  'pnpm-lock.yaml': readPnpmLockfile,
  'yarn.lock': readYarnLockfile,
};
const BUN_LOCKFILES = ['bun.lock', 'bun.lockb'];

export interface Project {
  root: string;
  lockfileName: string;
  lockfile: Lockfile;
  /** The root's package.json. */
  manifest: Settings;
  /** The package.json of each workspace, by its folder. The root's is `''`. */
  manifests: Map<string, Settings>;
  /** pnpm-workspace.yaml, for pnpm only. The file need not exist. */
  pnpmSettings?: Settings;
}

function lockfilesIn(folder: string): string[] {
  return [...Object.keys(READERS), ...BUN_LOCKFILES].filter((name) => existsSync(join(folder, name)));
}

function adviceWithoutLockfile(folder: string): string {
  const parent = dirname(folder);
  if (parent === folder) return 'Install its dependencies first.';
  if (lockfilesIn(parent).length === 0) return adviceWithoutLockfile(parent);
  return `Install its dependencies first or, if it is a workspace, run this in ${parent}.`;
}

function findLockfile(root: string): string {
  const names = lockfilesIn(root);
  if (names.length === 0) {
    const expected = Object.keys(READERS).join(', ');
    throw new Refusal(`${root} has no lockfile (${expected}). ${adviceWithoutLockfile(root)}`);
  }
  if (names.length > 1) {
    throw new Refusal(`${root} has more than one lockfile: ${names.join(' and ')}. Keep the one in use.`);
  }
  if (BUN_LOCKFILES.includes(names[0])) {
    throw new Refusal(`${join(root, names[0])} is Bun's. Only npm, pnpm and Yarn lockfiles can be read.`);
  }
  return names[0];
}

function declaredWorkspaces(root: string, { data, file }: Settings): string[] {
  const patterns = (isData(data.workspaces) ? data.workspaces.packages : data.workspaces) ?? [];
  if (!Array.isArray(patterns)) throw new Refusal(`"workspaces" in ${file.path} should be a list`);
  const manifests = patterns.map((pattern) => posix.join(String(pattern), 'package.json'));
  return globSync(manifests, { cwd: root, ignore: ['**/node_modules/**'] }).map(posix.dirname);
}

/** Reads everything that a plan needs, and refuses a project with any unsound file. */
export function readProject(root: string): Project {
  const manifest = readJsonSettings(join(root, 'package.json'));
  const lockfileName = findLockfile(root);
  const file = readTextFile(join(root, lockfileName));
  if (file.text.trim() === '') throw new Refusal(`${file.path} is empty. Install the dependencies first.`);
  const lockfile = READERS[lockfileName](file);

  const manifests = new Map([['', manifest]]);
  for (const folder of (lockfile.workspaces ?? declaredWorkspaces(root, manifest)).toSorted()) {
    if (folder === '' || folder === '.') continue;
    manifests.set(folder, readJsonSettings(join(root, folder, 'package.json')));
  }
  const pnpmSettings =
    lockfile.manager === 'pnpm' ? readYamlSettings(join(root, 'pnpm-workspace.yaml')) : undefined;
  return { root, lockfileName, lockfile, manifest, manifests, pnpmSettings };
}
