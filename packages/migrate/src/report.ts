import { relative, sep } from 'node:path';
import { valueAt } from './files/data.js';
import type { Locked, Manager } from './lockfiles/lockfile.js';
import type { Outcome, Plan } from './plan.js';
import type { Project } from './project.js';

/** In CI, pnpm and Berry refuse to change the lockfile without their flags. */
const INSTALL: Record<Manager, string> = {
  npm: 'npm install',
  pnpm: 'pnpm install --no-frozen-lockfile',
  'yarn-classic': 'yarn install',
  'yarn-berry': 'yarn install --no-immutable',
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
}

/** What `--json` prints. */
export interface Report {
  manager: Manager;
  lockfile: string;
  packages: Finding[];
  changes: { file: string; path: readonly string[]; value: string }[];
  written: boolean;
  /** The command to run once the changes are written, unless the tree has nothing to replace. */
  install: string | null;
}

function statusOf(outcomes: Outcome[]): Finding['status'] {
  const edits = outcomes.flatMap((outcome) => ('edit' in outcome ? outcome.edit : []));
  if (edits.some(({ settings, path, value }) => valueAt(settings.data, path) !== value)) return 'replace';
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

function findingOf(locked: Locked, plan: Plan): Finding {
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

  const unused = own.length === 0 ? plan.reasonUnused(locked) : undefined;
  const status = own.length > 0 ? statusOf(own.map(([, outcome]) => outcome)) : unused ? 'keep' : 'install';
  const reasons = new Set([...dependents.values()].flatMap(({ reason }) => reason ?? []));
  const verdict = plan.verdictOn(locked);
  const isReplaced = verdict.replacement !== undefined && (status === 'replace' || status === 'install');
  return {
    name: locked.name,
    version: locked.version,
    status,
    replacement: isReplaced ? verdict.replacement : null,
    dependents: [...dependents.values()].sort(byName),
    reason: status === 'keep' ? (unused ?? [...reasons].join(' ')) : null,
    notes: isReplaced ? verdict.notes : [],
  };
}

function installCommand({ lockfile, manifests }: Project, packages: Finding[]): string {
  const overridden = packages.filter(({ dependents }) =>
    dependents.some(({ action }) => action === 'override'),
  );
  const names = [...new Set(overridden.map(({ name }) => name))];
  // On an install, npm applies no new override to what a workspace has locked.
  const needsUpdate = lockfile.manager === 'npm' && manifests.size > 1 && names.length > 0;
  return `${needsUpdate ? `npm update ${names.join(' ')} && ` : ''}${INSTALL[lockfile.manager]}`;
}

export function reportOf(project: Project, plan: Plan, written: boolean): Report {
  const { root, lockfile, lockfileName } = project;
  const distinct = new Map(plan.packages.map((locked) => [idOf(locked), locked]));
  const packages = [...distinct.values()].sort(byName).map((locked) => findingOf(locked, plan));
  const changes = plan.edits.map(({ settings, path, value }) => ({
    file: relative(root, settings.file.path).replaceAll(sep, '/'),
    path,
    value,
  }));
  const install = packages.some(({ replacement }) => replacement !== null)
    ? installCommand(project, packages)
    : null;
  return { manager: lockfile.manager, lockfile: lockfileName, packages, changes, written, install };
}
