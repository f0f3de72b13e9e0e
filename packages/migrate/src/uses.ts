import { isAbsolute, posix } from 'node:path';
import { satisfies, validRange } from 'semver';
import { stringOf, valueAt } from './files/data.js';
import { dataAt, type Place } from './files/settings.js';
import { isOfInterest, targetOf, type Locked, type Release } from './lockfiles/lockfile.js';
import type { Project } from './project.js';
import { Refusal } from './refusal.js';

const FIELDS = ['dependencies', 'devDependencies', 'optionalDependencies'];
const CATALOG = 'catalog:';

interface AnyUse {
  /** Who has it: `jsonwebtoken@9.0.2`, or the path of a package.json. */
  label: string;
  key: string;
  range?: string;
  locked: Locked;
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
  parent: Release;
}

/** One dependency on a locked package. */
export type Use = DirectUse | IndirectUse;

export interface Uses {
  uses: Use[];
  /** The dashlet packages that the project's own specs ask for. */
  requested: Set<string>;
}

/** Follows a pnpm `catalog:` spec to the entry that holds its range. */
function throughCatalog({ pnpmSettings }: Project, key: string, spec: string): Place | undefined {
  if (!pnpmSettings || !spec.startsWith(CATALOG)) return undefined;
  const name = spec.slice(CATALOG.length) || 'default';
  const paths = [['catalogs', name, key], ...(name === 'default' ? [['catalog', key]] : [])];
  const path = paths.find((candidate) => valueAt(pnpmSettings.data, candidate) !== undefined);
  return path && { settings: pnpmSettings, path };
}

function* ownSpecs(project: Project): Generator<{ folder: string; key: string; spec: string; place: Place }> {
  for (const [folder, settings] of project.manifests) {
    for (const field of FIELDS) {
      for (const [key, value] of Object.entries(dataAt({ settings, path: [field] }))) {
        const written = stringOf(value, `"${key}" in ${settings.file.path}`);
        const place = throughCatalog(project, key, written) ?? { settings, path: [field, key] };
        yield { folder, key, spec: String(valueAt(place.settings.data, place.path)), place };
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
 * Every dependency on a lodash.* package. The lockfile has to agree with the project's own specs, except for
 * those that `isOverridden`, or a verdict could be about the wrong version.
 */
export function findUses(project: Project, isOverridden: (key: string) => boolean): Uses {
  const { lockfile, lockfileName } = project;
  const uses: Use[] = [];
  const requested = new Set<string>();

  for (const { folder, key, spec, place } of ownSpecs(project)) {
    const [name, range] = targetOf(key, spec);
    if (name.startsWith('dashlet.')) requested.add(name);
    if (!isOfInterest(key, name)) continue;
    const label = posix.join(folder, 'package.json');
    const locked = lockfile.resolve(folder, key, spec);
    const obstacle = obstacleOf(folder, range);
    const isCurrent =
      locked &&
      (locked.isAltered || !validRange(range) || (locked.name === name && satisfies(locked.version, range)));
    if (!isCurrent && !obstacle && !isOverridden(key)) {
      throw new Refusal(
        `${lockfileName} lacks ${key}@${spec}, which ${label} asks for. Install, then run this again.`,
      );
    }
    if (locked) uses.push({ label, key, range: spec, locked, place, obstacle });
  }

  for (const { by, ...request } of lockfile.requests) {
    const label = `${by.name}@${by.version}`;
    let obstacle: string | undefined;
    if (request.isSealed) obstacle = 'That copy is bundled or shrinkwrapped, where no override reaches.';
    else if (request.key !== request.locked.name) obstacle = `It is required as "${request.key}".`;
    uses.push({ ...request, label, parent: by, obstacle });
  }
  return { uses, requested };
}
