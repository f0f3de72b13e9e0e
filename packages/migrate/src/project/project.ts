import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { SemVer } from 'semver';
import { readTextFile, type TextFile } from '../files/read.js';
import { readJsonSettings, readYamlSettings, type Settings } from '../files/settings.js';
import { readBunLockfile } from '../lockfiles/bun.js';
import type { Lockfile } from '../lockfiles/lockfile.js';
import { readNpmLockfile } from '../lockfiles/npm.js';
import { readPnpmLockfiles } from '../lockfiles/pnpm.js';
import { readYarnLockfile } from '../lockfiles/yarn.js';
import { Refusal } from '../refusal.js';
import { versionOf, type Hints } from './managers.js';
import { chooseLockfile, listedWorkspaces, PNPM_SETTINGS, requireRoot } from './root.js';

const READERS = { npm: readNpmLockfile, yarn: readYarnLockfile, bun: readBunLockfile };

export interface Project {
  root: string;
  lockfileName: string;
  lockfile: Lockfile;
  /** The oldest version of the package manager that the project may be using, if anything tells. */
  managerVersion?: SemVer;
  /** The root's package.json. */
  manifest: Settings;
  /** The package.json of each workspace, by its folder. The root's is `''`. */
  manifests: Map<string, Settings>;
  /** pnpm-workspace.yaml, for pnpm only. The file need not exist. */
  pnpmSettings?: Settings;
}

function readLockfile(path: string): TextFile {
  if (path.endsWith('.lockb')) {
    throw new Refusal(
      `${path} is Bun's binary lockfile, which cannot be read. "bun install --save-text-lockfile" converts it.`,
    );
  }
  const file = readTextFile(path);
  if (file.text.trim() === '') throw new Refusal(`${file.path} is empty. Install the dependencies first.`);
  return file;
}

/** Reads the root's lockfile and, under `sharedWorkspaceLockfile: false`, that of each workspace. */
function readPnpm(root: string, name: string, settings: Settings): Lockfile {
  const read = (folders: string[]): [string, TextFile][] =>
    folders
      .filter((folder) => existsSync(join(root, folder, name)))
      .map((folder) => [folder, readLockfile(join(root, folder, name))]);
  const lockfile = readPnpmLockfiles(read(['']), () =>
    read(listedWorkspaces(settings, 'packages').filter((folder) => folder !== '.')),
  );
  if (lockfile) return lockfile;
  throw new Refusal(`${root} has no lockfile (${name}). Install its dependencies first.`);
}

/** Reads everything that a plan needs, and refuses a project with any unsound file. */
export function readProject(root: string, hints: Hints): Project {
  requireRoot(root);
  const manifest = readJsonSettings(join(root, 'package.json'));
  const [program, lockfileName] = chooseLockfile(root, manifest.data, hints.manager);
  let pnpmSettings: Settings | undefined;
  let lockfile: Lockfile;
  if (program === 'pnpm') {
    pnpmSettings = readYamlSettings(join(root, PNPM_SETTINGS));
    lockfile = readPnpm(root, lockfileName, pnpmSettings);
  } else {
    lockfile = READERS[program](readLockfile(join(root, lockfileName)));
  }

  const manifests = new Map([['', manifest]]);
  for (const folder of (lockfile.workspaces ?? listedWorkspaces(manifest, 'workspaces')).toSorted()) {
    if (posix.normalize(folder) !== '.')
      manifests.set(folder, readJsonSettings(join(root, folder, 'package.json')));
  }
  const folders = [...manifests.keys()].map((folder) => join(root, folder));
  const isPnpm8 = program === 'pnpm' && lockfile.format === 6;
  const managerVersion = isPnpm8 ? new SemVer('8.0.0') : versionOf(program, manifest.data, folders, hints);
  return { root, lockfileName, lockfile, managerVersion, manifest, manifests, pnpmSettings };
}
