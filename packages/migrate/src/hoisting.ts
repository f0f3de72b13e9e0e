// Getting one copy of a stand-in to the top of node_modules, where every package finds it.
import { valueAt } from './files/data.js';
import type { Edit } from './files/settings.js';
import type { Unlocking } from './lockfiles/lockfile.js';
import { LIBRARIES } from './names.js';
import type { Project } from './project/project.js';
import type { Outcome } from './swap.js';
import { DEPENDENCY_FIELDS, type Use } from './uses.js';

/** On an install, npm does not look at the dependencies of what a workspace has locked. */
export function isShortSighted({ lockfile, manifests }: Project): boolean {
  return lockfile.manager === 'npm' && manifests.size > 1;
}

/** Whether npm is sure to fill the gap that a copy leaves in its lockfile. With workspaces, only the top one is. */
export function canUnlock(project: Project, { key, locked }: Use): boolean {
  return (
    LIBRARIES.has(locked.name) &&
    (!isShortSighted(project) || project.lockfile.resolve('', key, '') === locked)
  );
}

/** Takes the libraries that are being replaced out of npm's lockfile. */
export function unlockLibraries(project: Project, outcomes: Map<Use, Outcome>): Unlocking | undefined {
  const going = [...outcomes].filter(([use, outcome]) => 'edit' in outcome && canUnlock(project, use));
  if (going.length === 0) return undefined;
  const staying = new Set(
    [...outcomes].filter(([, { action }]) => action === 'kept').map(([{ parent }]) => parent),
  );
  return project.lockfile.unlock?.(new Set(going.map(([{ locked }]) => locked)), ({ by }) => staying.has(by));
}

/**
 * A dependency of the root's on the stand-in, where nothing else would put it at the top. npm with workspaces would
 * leave the gap empty. Bun would put a pinned original there, and give each other dependent a stand-in for itself.
 */
export function anchorFor(
  project: Project,
  key: string,
  outcomes: Map<Use, Outcome>,
  hasPins: boolean,
): Edit[] {
  const { lockfile, manifest } = project;
  if (DEPENDENCY_FIELDS.some((field) => valueAt(manifest.data, [field, key]) !== undefined)) return [];
  const going = [...outcomes].flatMap(([use, outcome]) =>
    'edit' in outcome && canUnlock(project, use) ? outcome : [],
  );
  const isNeeded = isShortSighted(project)
    ? going.length > 0 && going.every(({ action }) => action === 'override')
    : lockfile.manager === 'bun' && hasPins && going.length > 1;
  return isNeeded ? [{ settings: manifest, path: ['devDependencies', key], value: going[0].edit.value }] : [];
}
