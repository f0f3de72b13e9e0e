import { valid } from 'semver';
import { dataOf, stringOf, textOf, valueAt } from '../files/data.js';
import type { TextFile } from '../files/read.js';
import { parseYaml } from '../files/yaml.js';
import { splitAtVersion } from '../names.js';
import { Refusal } from '../refusal.js';
import { isOfInterest, type Locked, type Lockfile, type Release, type Request } from './lockfile.js';

/** A lockfile, with its folder relative to the root. */
type Located = [folder: string, file: TextFile];

const FIELDS = ['dependencies', 'optionalDependencies', 'devDependencies'];

/** Reads `name@1.0.0(peer@2.0.0)`, which format 6 starts with a slash. */
function releaseOf(id: string): Release {
  const [name, version] = splitAtVersion(id.replace(/^\/|\(.*/g, ''));
  return { name, version };
}

/** What a dependency's reference leads to. It is a bare version or address, except under an alias. */
function lockedBy(key: string, reference: string): Locked | undefined {
  const isAlias = /^\/?@?[^@:(]+@/.test(reference);
  const { name, version } = releaseOf(isAlias ? reference : `${key}@${reference}`);
  if (!isOfInterest(key, name)) return undefined;
  return { name, version, isAltered: !valid(version) || reference.includes('(patch_hash=') };
}

/** Reads pnpm-lock.yaml, in format 6 (pnpm 8) or 9 (pnpm 9 and later). */
function readOne([folder, file]: Located): Lockfile {
  const data = parseYaml(file, true);
  const format = Number.parseInt(textOf(data.lockfileVersion));
  if (format !== 6 && format !== 9) {
    throw new Refusal(
      `${file.path} has lockfileVersion ${textOf(data.lockfileVersion) || 'none'}, and only 6 and 9 can be read. pnpm 8 to 12 write those.`,
    );
  }
  const where = (key: string): string => `"${key}" in ${file.path}`;
  const importers = dataOf(data.importers ?? { '.': data }, where('importers'));
  const section = format === 6 ? 'packages' : 'snapshots';
  if (data.packages && !data[section])
    throw new Refusal(`${file.path} has no "${section}": is it cut short?`);

  const requests: Request[] = [];
  for (const [id, entry] of Object.entries(dataOf(data[section], where(section)))) {
    for (const field of FIELDS) {
      for (const [key, reference] of Object.entries(dataOf(dataOf(entry, where(id))[field], where(id)))) {
        const locked = lockedBy(key, stringOf(reference, `${key} of ${where(id)}`));
        if (!locked) continue;
        const by = releaseOf(id);
        requests.push({ by: { ...by, key: by.name }, key, locked, workspace: folder || undefined });
      }
    }
  }

  const resolve = (workspace: string, key: string): Locked | undefined => {
    const references = FIELDS.map((field) => valueAt(importers, [workspace || '.', field, key, 'version']));
    const reference = references.find((value) => typeof value === 'string');
    return reference === undefined ? undefined : lockedBy(key, reference);
  };
  const direct = Object.entries(importers).flatMap(([workspace, importer]) =>
    FIELDS.flatMap((field) => Object.keys(dataOf(valueAt(importer, [field]), where(workspace)))).flatMap(
      (key) => resolve(workspace, key) ?? [],
    ),
  );

  return {
    manager: 'pnpm',
    format,
    workspaces: Object.keys(importers),
    packages: [...direct, ...requests.map(({ locked }) => locked)],
    requests,
    resolve,
    hasOverrides: data.overrides !== undefined,
  };
}

/**
 * Reads the root's lockfile, if it has one. Unless that covers other workspaces, it reads theirs too, and gives
 * all of them as one.
 */
export function readPnpmLockfiles(atRoot: Located[], inWorkspaces: () => Located[]): Lockfile | undefined {
  const parts = new Map(atRoot.map((located) => [located[0], readOne(located)]));
  if (parts.get('')?.workspaces?.some((folder) => folder !== '.')) return parts.get('');
  for (const located of inWorkspaces()) parts.set(located[0], readOne(located));
  const all = [...parts.values()];
  if (all.length === 0) return undefined;
  return {
    ...all[0],
    workspaces: [...parts.keys()],
    packages: all.flatMap(({ packages }) => packages),
    requests: all.flatMap(({ requests }) => requests),
    resolve: (workspace, key, spec) => parts.get(workspace)?.resolve('', key, spec),
  };
}
