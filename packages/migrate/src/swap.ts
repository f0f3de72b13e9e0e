// Decides the dependencies on one name together, since an override for one of them could reach the others.
import type { Approval } from './compatibility.js';
import { standInFor } from './facts.js';
import type { Edit, Place } from './files/settings.js';
import { anchorFor } from './hoisting.js';
import { targetOf } from './names.js';
import { ROUTERS, type Target } from './overrides/routes.js';
import { reaches } from './overrides/rules.js';
import { mayAdmit } from './ranges.js';
import type { Survey } from './survey.js';
import type { Use } from './uses.js';

/** What becomes of one dependency. One that is `dropped` leaves the tree with the package that has it. */
export type Outcome =
  | { action: 'alias' | 'override'; edit: Edit }
  | { action: 'dropped' }
  | { action: 'kept'; reason: string };

export interface Swap {
  outcomes: Map<Use, Outcome>;
  /** The edits that belong to no one dependency: those that settle which copy goes where. */
  extras: Edit[];
}

/** The alias to write. npm refuses an override that differs from the root's own spec, so one that exists is taken. */
function specOf({ requested, overrides }: Survey, { replacement, wanted }: Approval): string {
  const existing = overrides.ours.find(({ name, value }) => targetOf(name, value)[0] === replacement);
  return requested.get(replacement) ?? existing?.value ?? `npm:${replacement}@${wanted}`;
}

/** Dependencies that npm 11 has replaced through an unstable key, and that need an override in its place. */
function carriedOver({ project, replaced, overrides, selection }: Survey, key: string): Target[] {
  if (selection.objectionTo(key)) return [];
  return replaced.flatMap((use) => {
    const rule =
      use.key === key && use.parent && overrides.unstable.find((each) => reaches(project, each, use));
    return rule && use.parent ? { use, compatible: rule.range ?? '*', spec: rule.value } : [];
  });
}

/** A spared dependency on a library that makes it unsafe, or pointless, to replace the others. */
function libraryBlocker(
  { project, imports }: Survey,
  all: Use[],
  spared: Use[],
  version: string,
): Use | undefined {
  const alike = spared.filter(({ locked }) => mayAdmit(`^${locked.version}`, version));
  // A plug-in and its host have to share one `_`.
  if (all.some((use) => imports.peers.has(use))) return alike[0];
  if (imports.isNothingInstalled) return alike.find((use) => imports.holds.get(use)?.isUnchecked);
  // With the original at the top, each dependent would get a copy of the stand-in for itself.
  return project.lockfile.manager === 'yarn-classic'
    ? alike.find((use) => !use.parent && use.workspace === '')
    : undefined;
}

function isSamePlace(a: Place, b: Place): boolean {
  return a.settings === b.settings && a.path.join('\n') === b.path.join('\n');
}

/** Replaces as many of the `wanted` dependencies on `key` as it can, without touching the `spared`. */
export function swap(survey: Survey, key: string, wanted: Map<Use, Approval>, spared: Use[]): Swap {
  const { project, facts, overrides } = survey;
  const standIn = standInFor(facts, [...wanted.values()][0]?.replacement ?? '');
  const targets = [
    ...[...wanted].flatMap(([use, approval]) =>
      use.parent ? { use, compatible: approval.range, spec: specOf(survey, approval) } : [],
    ),
    ...carriedOver(survey, key),
  ];
  const routes = ROUTERS[project.lockfile.manager]({
    project,
    targets,
    spared,
    rules: overrides.theirs,
    isContested: overrides.theirs.some(({ name, parents }) => name === key || parents[0] === key),
    standInVersion: standIn?.version,
  });

  const outcomes = new Map<Use, Outcome>();
  const keep = (use: Use, reason: string): unknown => outcomes.set(use, { action: 'kept', reason });
  const blocker =
    (standIn && libraryBlocker(survey, [...wanted.keys(), ...spared], spared, standIn.version)) ??
    routes.blocker;
  if (blocker) {
    for (const use of wanted.keys()) keep(use, `It has to stay the same copy that ${blocker.label} keeps.`);
    return { outcomes, extras: [] };
  }

  for (const [use, approval] of wanted) {
    if (use.parent) continue;
    const sharer = spared.find((other) => !other.parent && isSamePlace(other.place, use.place));
    const isAlias = targetOf(key, use.range ?? '')[0] === approval.replacement;
    if (sharer) keep(use, `It shares its catalog entry with ${sharer.label}.`);
    else
      outcomes.set(use, {
        action: 'alias',
        edit: { ...use.place, value: isAlias ? use.range : specOf(survey, approval) },
      });
  }

  const editAt = (path: string[], value: string, workspace?: string): Edit => {
    const place = overrides.places.of(workspace);
    return { ...place, path: [...place.path, ...path], value };
  };
  for (const target of targets) {
    const path = routes.pathTo(target);
    if (path)
      outcomes.set(target.use, { action: 'override', edit: editAt(path, target.spec, target.use.workspace) });
    else keep(target.use, 'An override for it would also reach a copy that has to stay.');
  }
  const replacesAny = [...outcomes.values()].some((outcome) => 'edit' in outcome);
  const pins = replacesAny ? (routes.pins ?? []).map(({ path, value }) => editAt(path, value)) : [];
  return { outcomes, extras: [...pins, ...anchorFor(project, key, outcomes, pins.length > 0)] };
}
