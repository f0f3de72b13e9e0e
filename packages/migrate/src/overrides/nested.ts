// The overrides of npm and Bun. One that is nested in a package's name applies to everything below that package.
import { splitAtVersion, targetOf } from '../names.js';
import type { Project } from '../project/project.js';
import { mayAdmit, mayOverlap } from '../ranges.js';
import type { IndirectUse, Use } from '../uses.js';
import type { Routes, Situation, Target } from './routes.js';
import { reaches, type Rule } from './rules.js';

/**
 * npm 9 and 10 match a key's range against a dependency again after overriding it, and drop the override unless it
 * still matches. So the range has to take in the replacement's too.
 */
function stableRange(range: string, key: string, spec: string): string {
  const [, wanted] = targetOf(key, spec);
  return mayOverlap(range, wanted) ? range : `${range} || ${wanted}`;
}

/** Whether an override has a key that npm 8, 9 and 10 cannot apply. */
export function isUnstable({ name, range, parents, value }: Rule): boolean {
  return parents.length === 0 && range !== undefined && stableRange(range, name, value) !== range;
}

function canNest({ lockfile, manifest }: Project): boolean {
  if (lockfile.manager === 'npm') return true;
  // The Bun that writes format 1 ignores a nested override, and `resolutions` cannot hold one.
  return (lockfile.format ?? 0) >= 2 && (Boolean(manifest.data.overrides) || !manifest.data.resolutions);
}

/** Before version 1.5, Bun lets an alias in package.json capture every dependency on that name, pinned or not. */
export function honoursPins({ lockfile, managerVersion }: Project): boolean {
  return lockfile.manager !== 'bun' || (managerVersion !== undefined && managerVersion.compare('1.5.0') >= 0);
}

/** Whether an override could be added under a parent's bare name, and no other would be taken in its place. */
function isOpen({ project, rules }: Situation, { parent }: IndirectUse): boolean {
  const rivals = ({ name, parents }: Rule): boolean =>
    name === parent.key ||
    parents.some(
      (step, depth) => splitAtVersion(step)[0] === parent.key && (depth > 0 || step !== parent.key),
    );
  return canNest(project) && !rules.some(rivals);
}

function isBelow({ lockfile }: Project, use: Use, { parent }: IndirectUse): boolean {
  return use.parent !== undefined && lockfile.isWithin?.(use.parent.key, parent.key) === true;
}

/** A key with a range, for a target that has something spared below it. npm 8 fails on it. */
function rangeKey(
  { project, spared, isContested }: Situation,
  { use, compatible, spec }: Target,
): string[] | undefined {
  if (project.lockfile.manager !== 'npm' || project.managerVersion?.major === 8 || isContested)
    return undefined;
  const range = [compatible, use.locked.version]
    .map((candidate) => stableRange(candidate, use.key, spec))
    .find((candidate) => !spared.some((other) => mayOverlap(other.range, candidate)));
  return range === undefined ? undefined : [`${use.key}@${range}`];
}

export function routeNested(situation: Situation): Routes {
  const { project, targets, spared, rules, isContested, standInVersion } = situation;
  if (spared.length === 0 && !isContested) return { pathTo: ({ use }) => [use.key] };

  // A dependency takes any hoisted copy whose version fits, whatever its real name. One that would take the stand-in
  // has to be pinned to the version that it has.
  const ruleFor = (use: Use): Rule | undefined => rules.find((rule) => reaches(project, rule, use));
  const exposed = spared.filter(
    (use) => standInVersion !== undefined && mayAdmit(ruleFor(use)?.value ?? use.range, standInVersion),
  );
  const version = exposed[0]?.locked.version;
  const canPin = (use: Use): use is IndirectUse =>
    use.parent !== undefined &&
    use.locked.name === use.key &&
    !use.locked.isAltered &&
    use.locked.version === version &&
    version !== standInVersion &&
    honoursPins(project) &&
    !ruleFor(use) &&
    isOpen(situation, use);
  const pinned = exposed.filter(canPin);
  const unpinned = spared.filter((use) => !exposed.includes(use));

  const nestedPath = ({ use }: Target): string[] | undefined => {
    const isTaken = pinned.some(({ parent }) => parent.key === use.parent.key);
    // A pin that is there already is nearer to its dependency than this override would be.
    const harms = (other: Use): boolean =>
      isBelow(project, other, use) &&
      (other.parent?.key === use.parent.key || ruleFor(other)?.parents.join() !== other.parent?.key);
    return isOpen(situation, use) && !isTaken && !unpinned.some(harms)
      ? [use.parent.key, use.key]
      : undefined;
  };
  const unnested = [...unpinned, ...targets.filter((target) => !nestedPath(target)).map(({ use }) => use)];
  const misleads = (pin: IndirectUse): boolean =>
    unnested.some((other) => isBelow(project, other, pin) && !mayAdmit(other.range, version));

  return {
    pathTo: (target) => nestedPath(target) ?? rangeKey(situation, target),
    pins: pinned.map(({ parent, key }) => ({ path: [parent.key, key], value: version })),
    blocker: exposed.find((use) => !canPin(use)) ?? pinned.find(misleads),
  };
}
