import { judge, judgeLibrary, type Verdict } from './compatibility.js';
import { standInFor, type BuildFacts, type StandIn } from './facts.js';
import { dataAt } from './files/settings.js';
import { checkImports, type ImportCheck } from './imports/check.js';
import type { Locked } from './lockfiles/lockfile.js';
import { isReplacement, LIBRARIES } from './names.js';
import type { Selection } from './options.js';
import { readOverrides, type Overrides } from './overrides/overrides.js';
import { findPatches } from './project/patches.js';
import type { Project } from './project/project.js';
import { findUses, type Use, type Uses } from './uses.js';

const OWN_OVERRIDE = 'The project has its own override for it.';

/** All that is known about a project's dependencies, before anything is decided. */
export interface Survey extends Uses {
  project: Project;
  facts: BuildFacts;
  selection: Selection;
  overrides: Overrides;
  imports: ImportCheck;
  /** The file of each patch-package patch, by the name of its package. */
  patches: Map<string, string>;
  /** Whether a release can be replaced, wherever it is used. */
  verdictOn: (locked: Locked) => Verdict;
  /** Why one dependency on a release that can be replaced has to stay. */
  objectionTo: (use: Use) => string | undefined;
  /** Why a release that nothing depends on has to stay. */
  objectionToUnused: (locked: Locked) => string | undefined;
}

function peersOf({ manifests }: Project): Set<string> {
  const all = [...manifests.values()].map((settings) => dataAt({ settings, path: ['peerDependencies'] }));
  return new Set(all.flatMap((peers) => Object.keys(peers)));
}

export function surveyOf(project: Project, facts: BuildFacts, selection: Selection): Survey {
  const overrides = readOverrides(project);
  const overridden = new Set(overrides.theirs.map(({ name }) => name));
  const isOverridden = (key: string): boolean =>
    overridden.has(key) || overrides.ours.some(({ name }) => name === key);
  const found = findUses(project, selection.covers, isOverridden);
  const patches = findPatches(project);
  const peers = peersOf(project);
  const published = new Set(facts.packages);

  const verdictOn = (locked: Locked): Verdict => {
    const { name } = locked;
    const reason = patches.has(name) ? `It is patched by ${patches.get(name)}.` : selection.objectionTo(name);
    if (reason !== undefined) return { reason };
    return LIBRARIES.has(name) ? judgeLibrary(locked, standInFor(facts, name)) : judge(locked, published);
  };

  const standIns = new Map<Use, StandIn>();
  for (const use of [...found.uses, ...found.replaced]) {
    const standIn = standInFor(facts, use.locked.name);
    if (!standIn || use.isSealed) continue;
    const isAtStake = isReplacement(use.locked.name)
      ? !selection.objectionTo(use.key)
      : verdictOn(use.locked).replacement;
    if (isAtStake) standIns.set(use, standIn);
  }
  const imports = checkImports(project, standIns);

  const asPeer = (key: string): string | undefined =>
    peers.has(key) ? 'The project has it as a peer dependency.' : undefined;
  const objectionTo = (use: Use): string | undefined => {
    const hold = imports.holds.get(use);
    if (hold && !hold.isUnchecked) return hold.reason;
    if (patches.has(use.key)) return `It is patched by ${patches.get(use.key)}.`;
    return (
      (overrides.claims(use) ? OWN_OVERRIDE : undefined) ?? asPeer(use.key) ?? use.obstacle ?? hold?.reason
    );
  };
  const objectionToUnused = (locked: Locked): string | undefined => {
    const verdict = verdictOn(locked);
    if (verdict.replacement === undefined) return verdict.reason;
    if (found.requested.has(verdict.replacement)) return undefined;
    return overridden.has(locked.name)
      ? OWN_OVERRIDE
      : (asPeer(locked.name) ?? 'Nothing asks for it as it is published.');
  };
  return {
    ...found,
    project,
    facts,
    selection,
    overrides,
    imports,
    patches,
    verdictOn,
    objectionTo,
    objectionToUnused,
  };
}
