import { valueAt } from '../files/data.js';
import type { Place } from '../files/settings.js';
import type { Project } from '../project/project.js';
import { rulesAt } from './rules.js';

/** What pnpm 9 reads from pnpm-workspace.yaml, and `overrides`. Any other key tells of a later pnpm. */
const OLD_PNPM_KEYS = new Set(['packages', 'catalog', 'catalogs', 'overrides']);

export interface Places {
  /** Where the package manager reads the overrides for the root's lockfile, or for a workspace's own. */
  of: (workspace?: string) => Place;
  /** Other places that it reads. */
  alsoRead: Place[];
  /** Where another version of pnpm would read them. */
  unread?: Place;
  /** Nothing tells which of those two the project's pnpm reads, so `of` gives the one that can do no harm. */
  isUncertain?: boolean;
}

/** pnpm 9 reads only package.json, and pnpm 11 only its own file. pnpm 10 reads either, but does not merge them. */
function pnpmReadsOwnFile(
  { manifest, lockfile, managerVersion }: Project,
  ownFile: Place,
): boolean | undefined {
  if (managerVersion && managerVersion.major !== 10) return managerVersion.major > 10;
  const isKnown = managerVersion !== undefined;
  if (valueAt(manifest.data, ['pnpm', 'overrides']) || manifest.data.resolutions) {
    return isKnown || lockfile.hasOverrides ? false : undefined;
  }
  if (rulesAt(ownFile).some(({ isOurs }) => !isOurs || lockfile.hasOverrides)) return true;
  if (isKnown) return false;
  return Object.keys(ownFile.settings.data).some((key) => !OLD_PNPM_KEYS.has(key)) || undefined;
}

export function placesOf(project: Project): Places {
  const { manifest, manifests, pnpmSettings, lockfile, managerVersion } = project;
  const resolutions = { settings: manifest, path: ['resolutions'] };
  if (!pnpmSettings) {
    // Bun reads `resolutions` only while there are no `overrides`.
    const bunHasResolutions = !manifest.data.overrides && manifest.data.resolutions;
    const hasOverrides = lockfile.manager === 'npm' || (lockfile.manager === 'bun' && !bunHasResolutions);
    return {
      of: () => (hasOverrides ? { settings: manifest, path: ['overrides'] } : resolutions),
      alsoRead: [],
    };
  }

  const ownFile = { settings: pnpmSettings, path: ['overrides'] };
  const inManifest = (workspace = ''): Place => ({
    settings: manifests.get(workspace) ?? manifest,
    path: ['pnpm', 'overrides'],
  });
  const readsOwnFile = pnpmReadsOwnFile(project, ownFile);
  if (readsOwnFile) return { of: () => ownFile, alsoRead: [resolutions], unread: inManifest() };

  // Before version 10, a workspace with a lockfile of its own gets none of the root's overrides.
  const isSplit = managerVersion !== undefined && managerVersion.major < 10;
  const workspaces = new Set(isSplit ? lockfile.requests.flatMap(({ workspace }) => workspace ?? []) : []);
  return {
    of: (workspace) => inManifest(isSplit ? workspace : ''),
    alsoRead: [resolutions, ...[...workspaces].map(inManifest)],
    unread: ownFile,
    isUncertain: readsOwnFile === undefined,
  };
}
