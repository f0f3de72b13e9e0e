import { lt, major, minor, satisfies, valid } from 'semver';
import type { StandIn } from './facts.js';
import type { Locked } from './lockfiles/lockfile.js';
import { LIBRARIES, replacementOf } from './names.js';
import { OLD_DIFFERENCES, type OldDifference } from './oldPackages/differences.js';
import { COMPARISONS } from './oldPackages/releases.js';

/** From 4.17 on, the packages are built from the same lodash that dashlet follows. */
const BEFORE_REBUILD = '<4.17.0';

const ALTERED = 'It is patched, or does not come from a registry.';

const METHOD_OF = new Map(
  Object.keys(COMPARISONS).map((method) => [`lodash.${method.toLowerCase()}`, method]),
);

export interface Approval {
  replacement: string;
  /** The releases of the replacement to ask for. */
  wanted: string;
  /** The compatible releases of the original around this one. */
  range: string;
  notes: string[];
}

export type Verdict = Approval | { replacement?: undefined; reason: string };

/** The compatible range that holds a release of a method's package, if one does. */
export function compatibleRange(method: string, version: string): string | undefined {
  return COMPARISONS[method].compatible.find((range) => satisfies(version, range));
}

/** Whether a release of a method's package shows a difference. */
export function shows({ methods, versions }: OldDifference, method: string, version: string): boolean {
  if (!methods.includes(method)) return false;
  if (versions !== undefined) return satisfies(version, versions);
  return compatibleRange(method, version) !== undefined && satisfies(version, BEFORE_REBUILD);
}

/** The releases of a per-method package or a library that its replacement behaves like. */
export function compatibleRanges(name: string): readonly string[] {
  const method = METHOD_OF.get(name);
  if (method !== undefined) return COMPARISONS[method].compatible;
  const range = LIBRARIES.get(name);
  return range ? [range] : [];
}

function reasonWithoutComparison(name: string, isPublished: boolean): string {
  if (name.startsWith('lodash._')) return 'It is an internal part of other lodash.* packages.';
  if (!name.startsWith('lodash.')) return 'It is another package, installed under this name.';
  return isPublished
    ? 'dashlet has a method of this name, but this package is not known to be the same method.'
    : 'It is no method of lodash 4: it is an older one, or a third-party package that shares the prefix.';
}

/** Decides whether dashlet can stand in for a package. `published` holds the names of dashlet's packages. */
export function judge({ name, version, isAltered }: Locked, published: ReadonlySet<string>): Verdict {
  const method = METHOD_OF.get(name);
  const replacement = replacementOf(name);
  if (method === undefined) return { reason: reasonWithoutComparison(name, published.has(replacement)) };
  if (!published.has(replacement)) return { reason: `There is no ${replacement}.` };
  if (isAltered || !valid(version)) return { reason: ALTERED };

  const notes = OLD_DIFFERENCES.filter((entry) => shows(entry, method, version)).map(
    ({ summary }) => summary,
  );
  const range = compatibleRange(method, version);
  if (range !== undefined) return { replacement, wanted: '^1', range, notes };
  const allowed = COMPARISONS[method].compatible.join(' and ');
  const cause =
    notes.length > 0 ? notes : major(version) < 4 ? ['Releases before lodash 4 behave differently.'] : [];
  return { reason: [`Only ${allowed} can be replaced.`, ...cause].join(' ') };
}

/** Decides whether a stand-in can take the place of a whole library. */
export function judgeLibrary({ name, version, isAltered }: Locked, standIn: StandIn | undefined): Verdict {
  if (!standIn) return { reason: `There is no ${replacementOf(name)}.` };
  if (isAltered || !valid(version)) return { reason: ALTERED };
  const [range] = compatibleRanges(name);
  if (!lt(version, `${major(standIn.version)}.${minor(standIn.version) + 1}.0-0`)) {
    return { reason: `It is newer than the release that ${standIn.name} follows.` };
  }
  if (!satisfies(version, range))
    return { reason: `Only ${range} can be replaced. Older releases behave differently.` };
  // npm would take the original for a wider range, and the scan of imports holds for this release and later ones.
  return { replacement: standIn.name, wanted: `^${standIn.version}`, range, notes: [] };
}
