import { judge, type Verdict } from './compatibility.js';
import { valueAt } from './files/data.js';
import { dataAt, type Edit, type Place } from './files/settings.js';
import type { Locked } from './lockfiles/lockfile.js';
import { overriddenNames, overridesPlace, SELECTORS } from './overrides.js';
import type { Project } from './project.js';
import { findUses, type Use } from './uses.js';

/** What becomes of one dependency. One that is `dropped` leaves the tree with the package that has it. */
export type Outcome =
  | { action: 'alias' | 'override'; edit: Edit }
  | { action: 'dropped' }
  | { action: 'kept'; reason: string };

export interface Plan {
  /** Every lodash.* package in the lockfile. */
  packages: Locked[];
  outcomes: Map<Use, Outcome>;
  /** The edits that the files do not have yet. */
  edits: Edit[];
  verdictOn: (locked: Locked) => Verdict;
  /** Why a package that nothing depends on is in the lockfile, unless it only awaits an install. */
  reasonUnused: (locked: Locked) => string | undefined;
}

function peersOf({ manifests }: Project): Set<string> {
  const all = [...manifests.values()].map((settings) => dataAt({ settings, path: ['peerDependencies'] }));
  return new Set(all.flatMap((peers) => Object.keys(peers)));
}

function aliasTo(replacement: string, place: Place): Edit {
  return { ...place, value: `npm:${replacement}@^1` };
}

function missingEdits(outcomes: Iterable<Outcome>): Edit[] {
  const edits = new Map<string, Edit>();
  for (const outcome of outcomes) {
    if (!('edit' in outcome)) continue;
    const { settings, path, value } = outcome.edit;
    if (valueAt(settings.data, path) !== value)
      edits.set([settings.file.path, ...path].join('\n'), outcome.edit);
  }
  return [...edits].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, edit]) => edit);
}

/** Decides what happens to each dependency on a lodash.* package. It writes nothing. */
export function makePlan(project: Project, published: ReadonlySet<string>): Plan {
  const overrides = overridesPlace(project);
  const overridden = overriddenNames(project, overrides);
  const peers = peersOf(project);
  const { uses, requested } = findUses(project, (key) => overridden.has(key));
  const verdictOn = (locked: Locked): Verdict => judge(locked, published);
  const outcomes = new Map<Use, Outcome>();
  const started = new Set<string>();

  /** Whether every one of these uses goes. They are decided first, if they have not been. */
  const allGo = (some: Use[]): boolean => {
    for (const { key } of some) decide(key);
    return some.every((use) => (outcomes.get(use)?.action ?? 'kept') !== 'kept');
  };

  const isDropped = ({ parent }: Use): boolean => {
    if (!parent?.name.startsWith('lodash.')) return false;
    const own = uses.filter(({ locked }) => locked.name === parent.name && locked.version === parent.version);
    return own.length > 0 ? allGo(own) : requested.has(parent.name.replace('lodash', 'dashlet'));
  };

  const claimOn = (key: string): string | undefined => {
    if (overridden.has(key)) return 'The project has its own override for it.';
    return peers.has(key) ? 'The project has it as a peer dependency.' : undefined;
  };

  const obstacleOf = ({ key, obstacle }: Use): string | undefined => {
    if (key === 'lodash.templatesettings') {
      const templates = uses.filter(
        ({ locked }) => locked.name === 'lodash.template' && locked.version.startsWith('4.'),
      );
      if (!allGo(templates)) return 'It holds the settings of a lodash.template that stays.';
    }
    return claimOn(key) ?? obstacle;
  };

  /** Decides all the uses of one name together, since an override for one could reach the others. */
  function decide(key: string): void {
    if (started.has(key)) return;
    started.add(key);
    const spared: Use[] = [];
    const wanted: [use: Use, replacement: string, compatible: string][] = [];

    for (const use of uses.filter((candidate) => candidate.key === key)) {
      const verdict = verdictOn(use.locked);
      const reason = verdict.replacement === undefined ? verdict.reason : obstacleOf(use);
      if (isDropped(use)) {
        outcomes.set(use, { action: 'dropped' });
      } else if (reason !== undefined) {
        outcomes.set(use, { action: 'kept', reason });
        if (!use.isSealed) spared.push(use);
      } else if (verdict.replacement !== undefined) {
        wanted.push([use, verdict.replacement, verdict.range]);
      }
    }
    for (const [use, ...swap] of wanted) outcomes.set(use, replace(use, ...swap, spared));
  }

  function replace(use: Use, replacement: string, compatible: string, spared: Use[]): Outcome {
    if ('place' in use) return { action: 'alias', edit: aliasTo(replacement, use.place) };
    const selector = SELECTORS[project.lockfile.manager]({ ...use, compatible }, spared);
    if (selector === undefined) {
      return { action: 'kept', reason: 'An override for it would also reach a copy that has to stay.' };
    }
    return {
      action: 'override',
      edit: aliasTo(replacement, { ...overrides, path: [...overrides.path, selector] }),
    };
  }

  for (const { key } of uses) decide(key);

  const reasonUnused = (locked: Locked): string | undefined => {
    const verdict = verdictOn(locked);
    if (verdict.replacement === undefined) return verdict.reason;
    if (requested.has(verdict.replacement)) return undefined;
    return claimOn(locked.name) ?? 'Nothing asks for it as it is published.';
  };
  return {
    packages: project.lockfile.packages,
    outcomes,
    edits: missingEdits(outcomes.values()),
    verdictOn,
    reasonUnused,
  };
}
