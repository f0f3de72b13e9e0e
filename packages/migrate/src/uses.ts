import { isAbsolute, posix } from 'node:path';
import { satisfies, validRange } from 'semver';
import { stringOf, textOf, valueAt } from './files/data.js';
import { dataAt, type Place } from './files/settings.js';
import { isOfInterest, type Locked, type Parent } from './lockfiles/lockfile.js';
import { isReplacement, LIBRARIES, targetOf } from './names.js';
import { catalogsOf } from './project/catalogs.js';
import type { Project } from './project/project.js';
import { Refusal } from './refusal.js';

export const DEPENDENCY_FIELDS: readonly string[] = [
  'dependencies',
  'devDependencies',
  'optionalDependencies',
];

interface AnyUse {
  /** Who has it: `jsonwebtoken@9.0.2`, or the path of a package.json. */
  label: string;
  key: string;
  range?: string;
  locked: Locked;
  /** The folder of the workspace whose package.json or own lockfile has it. */
  workspace?: string;
  /** Why this dependency cannot be swapped, whatever its version. */
  obstacle?: string;
  /** No override reaches it. */
  isSealed?: boolean;
}

/** A dependency of the project's own. */
interface DirectUse extends AnyUse {
  place: Place;
  parent?: undefined;
}

export interface IndirectUse extends AnyUse {
  parent: Parent;
}

/** One dependency on a locked package. */
export type Use = DirectUse | IndirectUse;

export interface Uses {
  /** The dependencies that have an original, or something else under its name. */
  uses: Use[];
  /** The dependencies that have a replacement already. */
  replaced: Use[];
  /** The project's own aliases to dashlet packages, by the package. The root's comes first. */
  requested: Map<string, string>;
}

function* ownSpecs(project: Project): Generator<{ folder: string; key: string; spec: string; place: Place }> {
  const throughCatalog = catalogsOf(project);
  for (const [folder, settings] of project.manifests) {
    for (const field of DEPENDENCY_FIELDS) {
      for (const [key, value] of Object.entries(dataAt({ settings, path: [field] }))) {
        const written = stringOf(value, `"${key}" in ${settings.file.path}`);
        const place = throughCatalog(key, written) ?? { settings, path: [field, key] };
        yield { folder, key, spec: textOf(valueAt(place.settings.data, place.path)), place };
      }
    }
  }
}

function obstacleOf(folder: string, range: string): string | undefined {
  if (folder.startsWith('..') || isAbsolute(folder)) return 'That folder is outside the project.';
  if (!validRange(range) && !/^[\w.-]+$/.test(range)) return `"${range}" is not a version range.`;
  return undefined;
}

/**
 * Every dependency on a name that `covers` accepts. The lockfile has to agree with the project's own specs, except
 * for those that `isOverridden`, or a verdict could be about the wrong version.
 */
export function findUses(
  project: Project,
  covers: (name: string) => boolean,
  isOverridden: (key: string) => boolean,
): Uses {
  const { lockfile, lockfileName } = project;
  const all: Use[] = [];
  const requested = new Map<string, string>();

  for (const { folder, key, spec, place } of ownSpecs(project)) {
    const [name, range] = targetOf(key, spec);
    const isAlias = isReplacement(name) && name !== key;
    if (isAlias && !requested.has(name)) requested.set(name, spec);
    if (!isOfInterest(key, name) && !isAlias) continue;
    if (!covers(key) || !covers(name)) continue;
    const label = posix.join(folder, 'package.json');
    const locked = lockfile.resolve(folder, key, spec);
    const obstacle = obstacleOf(folder, range);
    const isCurrent =
      locked &&
      (locked.isAltered || !validRange(range) || (locked.name === name && satisfies(locked.version, range)));
    if (!isCurrent && !isAlias && !obstacle && !isOverridden(key)) {
      throw new Refusal(
        `${lockfileName} lacks ${key}@${spec}, which ${label} asks for. Install, then run this again.`,
      );
    }
    // An alias that awaits the install needs nothing more, unless npm may take the locked library for its stand-in.
    const isSettled = isAlias && locked && locked.name !== name && !LIBRARIES.has(locked.name);
    if (locked && !isSettled)
      all.push({ label, key, range: spec, locked, workspace: folder, place, obstacle });
  }

  for (const { by, ...request } of lockfile.requests) {
    if (!covers(request.key) || !covers(request.locked.name)) continue;
    let obstacle: string | undefined;
    if (request.isSealed) obstacle = 'That copy is bundled or shrinkwrapped, where no override reaches.';
    else if (request.key !== request.locked.name) obstacle = `It is required as "${request.key}".`;
    all.push({ ...request, label: `${by.name}@${by.version}`, parent: by, obstacle });
  }
  return {
    uses: all.filter(({ locked }) => !isReplacement(locked.name)),
    replaced: all.filter(({ locked }) => isReplacement(locked.name)),
    requested,
  };
}
