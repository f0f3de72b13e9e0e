import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { coerce, intersects, valid, validRange } from 'semver';
import { isData, valueAt, type Data } from './files/data.js';
import { readTextFile } from './files/read.js';
import { dataAt, type Place } from './files/settings.js';
import type { Manager } from './lockfiles/lockfile.js';
import type { Project } from './project.js';
import type { IndirectUse, Use } from './uses.js';

interface Target extends IndirectUse {
  /** The range of releases that may be replaced. */
  compatible: string;
}

/** Gives the key of an override that reaches the target and none of the `spared` uses, if there is such a key. */
type Selector = (target: Target, spared: Use[]) => string | undefined;

export const SELECTORS: Record<Manager, Selector> = {
  // npm applies an override to each dependency whose range overlaps the key's, and to each that has no range.
  npm: ({ key, locked, compatible }, spared) => {
    const scope = [compatible, locked.version].find((candidate) =>
      spared.every(({ range = '' }) => validRange(range) && !intersects(range, candidate)),
    );
    return scope && `${key}@${scope}`;
  },
  // pnpm does too, but its lockfile omits the ranges, so only naming the parent is sure to spare the others.
  pnpm: ({ key, compatible, parent: { name, version } }, spared) => {
    if (spared.length === 0) return `${key}@${compatible}`;
    return valid(version) ? `${name}@${version}>${key}` : undefined;
  },
  // Yarn classic cannot select by version, only by the parent's name.
  'yarn-classic': ({ key, parent: { name } }, spared) =>
    spared.some(({ parent }) => parent?.name === name) ? undefined : `**/${name}/${key}`,
  // Berry matches the range as it is written, and one range has one version.
  'yarn-berry': ({ key, range }, spared) => {
    const bare = (spec = ''): string => spec.replace(/^npm:/, '');
    return spared.some((other) => bare(other.range) === bare(range)) ? undefined : `${key}@${range}`;
  },
};

/** The major version of pnpm that the project names or was last installed with. */
function pnpmMajor({ root, manifest, lockfile }: Project): number | undefined {
  if (lockfile.format === 6) return 8;
  const state = join(root, 'node_modules', '.modules.yaml');
  const named =
    /^pnpm@(.+)/.exec(String(manifest.data.packageManager))?.[1] ??
    (existsSync(state) ? /\bpnpm@(\d+)/.exec(readTextFile(state).text)?.[1] : undefined) ??
    valueAt(manifest.data, ['devEngines', 'packageManager', 'version']);
  return coerce(String(named))?.major;
}

/** Where the project's package manager reads overrides. */
export function overridesPlace(project: Project): Place {
  const { manifest, pnpmSettings, lockfile } = project;
  if (!pnpmSettings)
    return { settings: manifest, path: [lockfile.manager === 'npm' ? 'overrides' : 'resolutions'] };

  // pnpm 9 reads only package.json, and pnpm 11 only its own file. pnpm 10 reads either, but does not merge them.
  const inManifest = { settings: manifest, path: ['pnpm', 'overrides'] };
  const inOwnFile = { settings: pnpmSettings, path: ['overrides'] };
  const version = pnpmMajor(project);
  if (version !== undefined && version !== 10) return version < 10 ? inManifest : inOwnFile;
  if (valueAt(manifest.data, inManifest.path) || manifest.data.resolutions) return inManifest;
  return pnpmSettings.data.overrides || version === undefined ? inOwnFile : inManifest;
}

function* overriddenIn(overrides: Data): Generator<string> {
  for (const [selector, value] of Object.entries(overrides)) {
    const isOurs = typeof value === 'string' && value.startsWith('npm:dashlet.');
    // The last name in the selector: `a>lodash.get@4`, `**/a/lodash.get`.
    const name = /(?:^|[>/])(lodash\.[\w.-]+)(?:@(?:[^>/]|>[\s=\d])*)?$/.exec(selector)?.[1];
    if (name && !isOurs) yield name;
    if (isData(value)) yield* overriddenIn(value);
  }
}

/** The lodash.* names for which the project has an override of its own. */
export function overriddenNames({ manifest, pnpmSettings }: Project, place: Place): Set<string> {
  const places = pnpmSettings ? [place, { settings: manifest, path: ['resolutions'] }] : [place];
  return new Set(places.flatMap((each) => [...overriddenIn(dataAt(each))]));
}
