import { relative, sep } from 'node:path';
import { advisoriesOf, type Advisory } from './advisories.js';
import type { TextFile } from '../files/read.js';
import { canUnlock, isShortSighted } from '../hoisting.js';
import type { Locked, Manager } from '../lockfiles/lockfile.js';
import { isOriginal, isReplacement, replacementOf } from '../names.js';
import { noticesOf, type Notice } from './notices.js';
import { isMade, type Plan } from '../plan.js';
import type { Project } from '../project/project.js';
import type { Survey } from '../survey.js';
import type { Outcome } from '../swap.js';

/** In CI, pnpm and Berry refuse to change the lockfile without their flags. */
const INSTALL: Record<Manager, string> = {
  npm: 'npm install',
  pnpm: 'pnpm install --no-frozen-lockfile',
  'yarn-classic': 'yarn install',
  'yarn-berry': 'yarn install --no-immutable',
  bun: 'bun install',
};

export interface Dependent {
  /** `name@version`, or the path of one of the project's package.json files. */
  name: string;
  action: Outcome['action'];
  reason?: string;
}

export interface Finding {
  name: string;
  version: string;
  /** `install`: the files already ask for the replacement. `drop`: it leaves with the packages that need it. */
  status: 'replace' | 'install' | 'drop' | 'keep';
  replacement: string | null;
  dependents: Dependent[];
  /** Why it stays, if all of it does. */
  reason: string | null;
  /** Where the old package differs from its replacement. */
  notes: string[];
  advisories: Advisory[];
}

interface Key {
  file: string;
  path: readonly string[];
}

/** What `--json` prints. */
export interface Report {
  manager: Manager;
  lockfile: string;
  packages: Finding[];
  /** How many packages have each status, and how many advisories they have now and after the migration. */
  totals: Record<Finding['status'] | 'advisories' | 'advisoriesLeft', number>;
  changes: (Key & { value: string })[];
  removals: Key[];
  notices: Notice[];
  written: boolean;
  /** The command to run once the changes are written, unless the tree has nothing to replace. */
  install: string | null;
}

function statusOf(outcomes: Outcome[]): Finding['status'] {
  const edits = outcomes.flatMap((outcome) => ('edit' in outcome ? outcome.edit : []));
  if (!edits.every(isMade)) return 'replace';
  if (edits.length > 0) return 'install';
  return outcomes.every(({ action }) => action === 'dropped') ? 'drop' : 'keep';
}

function byName(a: { name: string; version?: string }, b: { name: string; version?: string }): number {
  return (
    a.name.localeCompare(b.name, 'en') ||
    `${a.version}`.localeCompare(`${b.version}`, 'en', { numeric: true })
  );
}

function idOf({ name, version, isAltered }: Locked): string {
  return [name, version, isAltered].join(' ');
}

function findingOf(locked: Locked, survey: Survey, plan: Plan): Finding {
  const own = [...plan.outcomes].filter(([use]) => idOf(use.locked) === idOf(locked));
  const dependents = new Map<string, Dependent>();
  for (const [{ label }, outcome] of own) {
    const { action } = outcome;
    dependents.set(`${label} ${action}`, {
      name: label,
      action,
      ...('reason' in outcome && { reason: outcome.reason }),
    });
  }

  const unused = own.length === 0 ? survey.objectionToUnused(locked) : undefined;
  const status = own.length > 0 ? statusOf(own.map(([, outcome]) => outcome)) : unused ? 'keep' : 'install';
  const reasons = new Set([...dependents.values()].flatMap(({ reason }) => reason ?? []));
  const verdict = survey.verdictOn(locked);
  const isReplaced = verdict.replacement !== undefined && (status === 'replace' || status === 'install');
  return {
    name: locked.name,
    version: locked.version,
    status,
    replacement: isReplaced ? verdict.replacement : null,
    dependents: [...dependents.values()].sort(byName),
    reason: status === 'keep' ? (unused ?? [...reasons].join(' ')) : null,
    notes: isReplaced ? verdict.notes : [],
    advisories: locked.isAltered ? [] : advisoriesOf(locked),
  };
}

/** A library that `--write` has taken out of npm's lockfile, which therefore lacks its version. */
function unlockedFindings({ project, selection, overrides, requested }: Survey): Finding[] {
  const isAskedFor = (name: string): boolean =>
    requested.has(replacementOf(name)) || overrides.ours.some((rule) => rule.name === name);
  return (project.lockfile.unlocked ?? [])
    .filter((name) => selection.covers(name) && !selection.objectionTo(name) && isAskedFor(name))
    .map((name) => ({
      name,
      version: '',
      status: 'install',
      replacement: replacementOf(name),
      dependents: [],
      reason: null,
      notes: [],
      advisories: [],
    }));
}

function totalsOf(packages: Finding[]): Report['totals'] {
  const totals = { replace: 0, install: 0, drop: 0, keep: 0, advisories: 0, advisoriesLeft: 0 };
  for (const { status, advisories, dependents } of packages) {
    totals[status]++;
    totals.advisories += advisories.length;
    if (status === 'keep' || dependents.some(({ action }) => action === 'kept'))
      totals.advisoriesLeft += advisories.length;
  }
  return totals;
}

function installCommand(project: Project, { outcomes }: Plan): string {
  const overlooked = [...outcomes].filter(
    ([use, { action }]) =>
      isShortSighted(project) &&
      action === 'override' &&
      !isReplacement(use.locked.name) &&
      !canUnlock(project, use),
  );
  const names = [...new Set(overlooked.map(([{ key }]) => key))].sort();
  return `${names.length > 0 ? `npm update ${names.join(' ')} && ` : ''}${INSTALL[project.lockfile.manager]}`;
}

export function reportOf(survey: Survey, plan: Plan, written: boolean): Report {
  const { project, selection, uses } = survey;
  const { root, lockfile, lockfileName } = project;
  // Something else under a library's name belongs in the report only when that library does.
  const isCovered = (locked: Locked): boolean =>
    isOriginal(locked.name)
      ? selection.covers(locked.name)
      : uses.some((use) => idOf(use.locked) === idOf(locked));
  const distinct = new Map(lockfile.packages.filter(isCovered).map((locked) => [idOf(locked), locked]));
  const findings = [...distinct.values()].map((locked) => findingOf(locked, survey, plan));
  const packages = [...findings, ...unlockedFindings(survey)].sort(byName);

  const keyOf = (file: TextFile, path: readonly string[]): Key => ({
    file: relative(root, file.path).replaceAll(sep, '/'),
    path,
  });
  const { edits, unlocking } = plan;
  const changes = edits.flatMap(({ settings, path, value }) =>
    value === undefined ? [] : { ...keyOf(settings.file, path), value },
  );
  const removals = [
    ...edits
      .filter(({ value }) => value === undefined)
      .map(({ settings, path }) => keyOf(settings.file, path)),
    ...(unlocking?.removed.map((path) => keyOf(unlocking.rewrite.file, path)) ?? []),
  ];
  const install = packages.some(({ replacement }) => replacement !== null)
    ? installCommand(project, plan)
    : null;
  return {
    manager: lockfile.manager,
    lockfile: lockfileName,
    packages,
    totals: totalsOf(packages),
    changes,
    removals,
    notices: noticesOf(survey, plan, install !== null, written),
    written,
    install,
  };
}
