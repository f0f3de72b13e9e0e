import { major, satisfies, valid } from 'semver';
import type { Locked } from './lockfiles/lockfile.js';
import { OLD_DIFFERENCES, type OldDifference } from './oldPackages/differences.js';
import { COMPARISONS } from './oldPackages/releases.js';

/** From 4.17 on, the packages are built from the same lodash that dashlet follows. */
const BEFORE_REBUILD = '<4.17.0';

const METHOD_OF = new Map(
  Object.keys(COMPARISONS).map((method) => [`lodash.${method.toLowerCase()}`, method]),
);

export type Verdict =
  | { replacement: string; /** The compatible releases around this one. */ range: string; notes: string[] }
  | { replacement?: undefined; reason: string };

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

function reasonWithoutComparison(name: string, isPublished: boolean): string {
  if (name.startsWith('lodash._')) return 'It is an internal part of other lodash.* packages.';
  if (!name.startsWith('lodash.')) return 'It is another package, installed under a lodash.* name.';
  return isPublished
    ? 'dashlet has a method of this name, but this package is not known to be the same method.'
    : 'It is no method of lodash 4: it is an older one, or a third-party package that shares the prefix.';
}

/** Decides whether dashlet can stand in for a package. `published` holds the names of dashlet's packages. */
export function judge({ name, version, isAltered }: Locked, published: ReadonlySet<string>): Verdict {
  const method = METHOD_OF.get(name);
  const replacement = name.replace(/^lodash/, 'dashlet');
  if (method === undefined) return { reason: reasonWithoutComparison(name, published.has(replacement)) };
  if (!published.has(replacement)) return { reason: `There is no ${replacement}.` };
  if (isAltered || !valid(version)) return { reason: 'It is patched, or does not come from a registry.' };

  const notes = OLD_DIFFERENCES.filter((entry) => shows(entry, method, version)).map(
    ({ summary }) => summary,
  );
  const range = compatibleRange(method, version);
  if (range !== undefined) return { replacement, range, notes };
  const allowed = COMPARISONS[method].compatible.join(' and ');
  const cause =
    notes.length > 0 ? notes : major(version) < 4 ? ['Releases before lodash 4 behave differently.'] : [];
  return { reason: [`Only ${allowed} can be replaced.`, ...cause].join(' ') };
}
