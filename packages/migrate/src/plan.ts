import type { Approval } from './compatibility.js';
import { valueAt } from './files/data.js';
import type { Edit } from './files/settings.js';
import { unlockLibraries } from './hoisting.js';
import type { Unlocking } from './lockfiles/lockfile.js';
import { replacementOf } from './names.js';
import { reaches, type Rule } from './overrides/rules.js';
import type { Survey } from './survey.js';
import { swap, type Outcome } from './swap.js';
import type { Use } from './uses.js';

export interface Plan {
  outcomes: Map<Use, Outcome>;
  /** The edits that the files do not have yet. */
  edits: Edit[];
  /** The overrides of ours that those edits remove, since the package manager would not apply them. */
  repaired: Rule[];
  unlocking?: Unlocking;
}

export function isMade({ settings, path, value }: Edit): boolean {
  return valueAt(settings.data, path) === value;
}

function missingEdits(edits: Edit[]): Edit[] {
  const byPlace = new Map(edits.map((edit) => [[edit.settings.file.path, ...edit.path].join('\n'), edit]));
  return [...byPlace]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, edit]) => edit)
    .filter((edit) => !isMade(edit));
}

function decideAll(survey: Survey): { outcomes: Map<Use, Outcome>; extras: Edit[] } {
  const { uses, replaced, requested, verdictOn, objectionTo } = survey;
  const outcomes = new Map<Use, Outcome>();
  const extras: Edit[] = [];
  const started = new Set<string>();

  /** Whether every one of these uses goes. They are decided first, if they have not been. */
  const allGo = (some: Use[]): boolean => {
    for (const { key } of some) decide(key);
    return some.every((use) => (outcomes.get(use)?.action ?? 'kept') !== 'kept');
  };

  const isDropped = ({ parent }: Use): boolean => {
    if (!parent?.name.startsWith('lodash.')) return false;
    const own = uses.filter(({ locked }) => locked.name === parent.name && locked.version === parent.version);
    return own.length > 0 ? allGo(own) : requested.has(replacementOf(parent.name));
  };

  const obstacleOf = (use: Use): string | undefined => {
    if (use.key === 'lodash.templatesettings') {
      const templates = uses.filter(
        ({ locked }) => locked.name === 'lodash.template' && locked.version.startsWith('4.'),
      );
      if (!allGo(templates)) return 'It holds the settings of a lodash.template that stays.';
    }
    return objectionTo(use);
  };

  function decide(key: string): void {
    if (started.has(key)) return;
    started.add(key);
    const spared: Use[] = [];
    const wanted = new Map<Use, Approval>();

    for (const use of uses.filter((candidate) => candidate.key === key)) {
      const verdict = verdictOn(use.locked);
      const reason = verdict.replacement === undefined ? verdict.reason : obstacleOf(use);
      if (isDropped(use)) {
        outcomes.set(use, { action: 'dropped' });
      } else if (reason !== undefined) {
        outcomes.set(use, { action: 'kept', reason });
        if (!use.isSealed) spared.push(use);
      } else if (verdict.replacement !== undefined) {
        wanted.set(use, verdict);
      }
    }
    const swapped = swap(survey, key, wanted, spared);
    for (const [use, outcome] of swapped.outcomes) outcomes.set(use, outcome);
    extras.push(...swapped.extras);
  }

  for (const { key } of [...uses, ...replaced]) decide(key);
  return { outcomes, extras };
}

/** The overrides of ours to remove, and the edits that put those of them that still serve in the right file. */
function repairs(
  { project, uses, replaced, overrides, patches, selection }: Survey,
  outcomes: Plan['outcomes'],
): [Rule[], Edit[]] {
  const reachesKept = (rule: Rule): boolean =>
    [...uses, ...replaced].some((use) => reaches(project, rule, use) && outcomes.get(use)?.action === 'kept');
  // One that reaches what we would keep is the user's own choice, unless it would undo a patch.
  const superseded = overrides.unstable.filter(
    (rule) =>
      selection.covers(rule.name) &&
      !selection.objectionTo(rule.name) &&
      (!reachesKept(rule) || patches.has(rule.name)),
  );
  const { settings, path } = overrides.places.of();
  const moved = overrides.misplaced
    .filter((rule) => !patches.has(rule.name))
    .map((rule) => ({ settings, path: [...path, ...rule.path.slice(-1)], value: rule.value }))
    .filter((edit) => valueAt(settings.data, edit.path) === undefined);
  return [[...superseded, ...overrides.misplaced], moved];
}

/** Decides what happens to each dependency. It writes nothing. */
export function makePlan(survey: Survey): Plan {
  const { outcomes, extras } = decideAll(survey);
  const [repaired, moved] = repairs(survey, outcomes);
  const swaps = [...outcomes.values()].flatMap((outcome) => ('edit' in outcome ? outcome.edit : []));
  const removals = repaired.map(({ settings, path }) => ({ settings, path }));
  return {
    outcomes,
    edits: missingEdits([...removals, ...moved, ...extras, ...swaps]),
    repaired,
    unlocking: unlockLibraries(survey.project, outcomes),
  };
}
