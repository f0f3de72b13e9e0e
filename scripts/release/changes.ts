import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import parseChangeset from '@changesets/parse';
import { git, gitPaths } from '../git.js';
import { sourcesOf } from '../standIns/sources.js';
import { listStandIns } from '../workspace/standIns.js';

const MANIFEST = /^(internal|packages)\/([^/]+\/){1,2}package\.json$/;
const CHANGESET = /^\.changeset\/(?!README)[^/]+\.md$/;
/** The sources that `dashlet` holds a copy of: all but the stand-ins' and those of `dashlet.chain`, which depends on it. */
const IN_LIBRARY = /^(internal|packages\/(?!chain\/chain\/|stand-ins\/)[^/]+)\/[^/]+\/src\//;
const NOT_SHIPPED = /\.test(-d)?\.ts$|\/CHANGELOG\.md$|\/fixtures\//;

/** The commit where the current branch left `ref`: by default `origin/main`, or else `main`, or else HEAD. */
export async function baseCommit(root: string, ref?: string): Promise<string> {
  const branches = (await git(root, 'for-each-ref', '--format=%(refname:short)')).split('\n');
  const base = ref ?? ['origin/main', 'main'].find((branch) => branches.includes(branch)) ?? 'HEAD';
  try {
    return await git(root, 'merge-base', '--end-of-options', base, 'HEAD');
  } catch (cause) {
    throw new Error(`"${base}" is not a commit that shares history with HEAD. Is the clone shallow?`, {
      cause,
    });
  }
}

/** The files that differ from `base`, in commits or in the working tree, deleted ones included. */
export async function changedFiles(root: string, base: string): Promise<string[]> {
  return [
    ...(await gitPaths(root, 'diff', '--name-only', '--no-renames', base)),
    ...(await gitPaths(root, 'ls-files', '--others', '--exclude-standard')),
  ];
}

/** Tells of a file whether the package in `folder` is built from it, though it lies elsewhere. */
async function copiesIn(root: string, folder: string): Promise<(file: string) => boolean> {
  if (folder === 'packages/dashlet/') return (file) => IN_LIBRARY.test(file);
  const isStandIn = folder.startsWith('packages/stand-ins/');
  const standIn =
    isStandIn && listStandIns(root).find(({ directory }) => join(directory, '/') === join(root, folder));
  const sources = standIn ? await sourcesOf(standIn) : new Set<string>();
  return (file) => sources.has(file);
}

/**
 * The public packages whose shipped files differ from `base`, in commits or in the working tree, and that no
 * changeset written since then names. A new package needs none, nor does one whose version has moved.
 */
export async function packagesLackingChangeset(root: string, base: string): Promise<string[]> {
  const read = (file: string): string => readFileSync(join(root, file), 'utf8');
  const exists = (file: string): boolean => existsSync(join(root, file));
  const changed = (await changedFiles(root, base)).filter((file) => !NOT_SHIPPED.test(file));
  const covered = changed
    .filter((file) => CHANGESET.test(file) && exists(file))
    .flatMap((file) => parseChangeset(read(file)).releases.map(({ name }) => name));

  const lacking: string[] = [];
  for (const manifest of await gitPaths(root, 'ls-tree', '-r', '--name-only', base)) {
    if (!MANIFEST.test(manifest) || !exists(manifest)) continue;
    const folder = manifest.slice(0, -'package.json'.length);
    const holdsCopyOf = await copiesIn(root, folder);
    if (!changed.some((file) => file.startsWith(folder) || holdsCopyOf(file))) continue;
    const now = JSON.parse(read(manifest));
    if (now.private || covered.includes(now.name)) continue;
    const before = JSON.parse(await git(root, 'show', `${base}:${manifest}`));
    if (before.name === now.name && before.version === now.version) lacking.push(now.name);
  }
  return lacking;
}
