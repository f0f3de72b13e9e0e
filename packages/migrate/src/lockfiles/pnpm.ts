import { valid } from 'semver';
import { dataOf, stringOf, valueAt } from '../files/data.js';
import type { TextFile } from '../files/read.js';
import { parseYaml } from '../files/yaml.js';
import { Refusal } from '../refusal.js';
import {
  isOfInterest,
  splitAtVersion,
  type Locked,
  type Lockfile,
  type Release,
  type Request,
} from './lockfile.js';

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
export function readPnpmLockfile(file: TextFile): Lockfile {
  const data = parseYaml(file, true);
  const format = Number.parseInt(String(data.lockfileVersion));
  if (format !== 6 && format !== 9) {
    throw new Refusal(
      `${file.path} has lockfileVersion ${data.lockfileVersion}, and only 6 and 9 can be read. pnpm 8 to 12 write those.`,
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
        if (locked) requests.push({ by: releaseOf(id), key, locked });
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
  };
}
