import { existsSync, statSync } from 'node:fs';
import { dirname, join, posix, relative, sep } from 'node:path';
import { globSync } from 'tinyglobby';
import { isData, textOf, type Data } from '../files/data.js';
import { readYamlSettings, type Settings } from '../files/settings.js';
import { Refusal } from '../refusal.js';
import { declaredManagers, LOCKFILES, type NamedManager, type Program } from './managers.js';

export const PNPM_SETTINGS = 'pnpm-workspace.yaml';

const PROGRAMS = Object.keys(LOCKFILES) as Program[];

/** The folders that a package.json or a pnpm-workspace.yaml lists under `field`, relative to the file. */
export function listedWorkspaces({ data, file }: Settings, field: 'workspaces' | 'packages'): string[] {
  const patterns = (isData(data[field]) ? data[field].packages : data[field]) ?? [];
  if (!Array.isArray(patterns)) throw new Refusal(`"${field}" in ${file.path} should be a list`);
  const manifests = patterns.map((pattern) => posix.join(textOf(pattern), 'package.json'));
  return globSync(manifests, { cwd: dirname(file.path), ignore: ['**/node_modules/**'] }).map(posix.dirname);
}

function lockfileOf(program: Program, folder: string): string | undefined {
  return LOCKFILES[program].find((name) => existsSync(join(folder, name)));
}

function* above(folder: string): Generator<string> {
  for (let current = folder; dirname(current) !== current; current = dirname(current)) yield dirname(current);
}

/** The nearest folder above this one that has a lockfile, or else a package.json. */
function rootAbove(folder: string): string | undefined {
  const projects = [...above(folder)].filter((candidate) => existsSync(join(candidate, 'package.json')));
  return projects.find((project) => PROGRAMS.some((program) => lockfileOf(program, project))) ?? projects[0];
}

/** Refuses a folder that is only a part of a project, and names the project's root. */
export function requireRoot(folder: string): void {
  if (!statSync(folder, { throwIfNoEntry: false })) throw new Refusal(`${folder} does not exist`);
  const root = existsSync(join(folder, 'package.json')) ? undefined : rootAbove(folder);
  if (root)
    throw new Refusal(`${folder} has no package.json. The project's root is above it: run this in ${root}.`);

  // A workspace of pnpm's may have a lockfile of its own, and still takes its settings from the root.
  if (!lockfileOf('pnpm', folder) || existsSync(join(folder, PNPM_SETTINGS))) return;
  const workspace = [...above(folder)].find((candidate) => existsSync(join(candidate, PNPM_SETTINGS)));
  if (workspace === undefined) return;
  const members = listedWorkspaces(readYamlSettings(join(workspace, PNPM_SETTINGS)), 'packages');
  if (members.includes(relative(workspace, folder).replaceAll(sep, '/'))) {
    throw new Refusal(`${folder} is part of a pnpm workspace: run this in ${workspace}.`);
  }
}

function refuseWithoutLockfile(root: string, programs: Program[]): never {
  const outer = rootAbove(root);
  throw new Refusal(
    `${root} has no lockfile (${programs.flatMap((program) => LOCKFILES[program]).join(', ')}). ` +
      `Install its dependencies first${outer ? ` or, if it is a workspace, run this in ${outer}` : ''}.`,
  );
}

/** The package manager to work for, and the name of its lockfile. */
export function chooseLockfile(root: string, manifest: Data, asked?: NamedManager): [Program, string] {
  const candidates = asked ? [asked.program] : PROGRAMS;
  const found = candidates.flatMap((program): [Program, string][] => {
    const name = lockfileOf(program, root);
    return name ? [[program, name]] : [];
  });
  if (found.length === 1) return found[0];
  if (found.length === 0) {
    // With a lockfile for each workspace, the root need not have one.
    if (candidates.includes('pnpm') && existsSync(join(root, PNPM_SETTINGS)))
      return ['pnpm', LOCKFILES.pnpm[0]];
    refuseWithoutLockfile(root, candidates);
  }
  for (const { program } of declaredManagers(manifest)) {
    const named = found.find(([candidate]) => candidate === program);
    if (named) return named;
  }
  throw new Refusal(
    `${root} has more than one lockfile: ${found.map(([, name]) => name).join(' and ')}. ` +
      `Say which is in use, with --pm or with "packageManager" in package.json.`,
  );
}
