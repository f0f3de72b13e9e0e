import { valid } from 'semver';
import { dataOf, stringOf, textOf, valueAt, type Data } from '../files/data.js';
import { parseJsonWithCommas } from '../files/json.js';
import type { TextFile } from '../files/read.js';
import { splitAtVersion } from '../names.js';
import { Refusal } from '../refusal.js';
import {
  ancestryOf,
  dependenciesOf,
  isFromRegistry,
  isOfInterest,
  type Locked,
  type Lockfile,
  type Release,
  type Request,
} from './lockfile.js';

const NEWEST_FORMAT = 3;

interface Entry extends Release {
  /** The names that lead to it: `['a', '@b/c']` for the `@b/c` that is nested in `a`. */
  path: string[];
  address: unknown;
  details: Data;
  needs: Data;
}

/** Reads `"a/b": ["b@1.0.0", address, details, hash]`. Only a package from a registry has the address. */
function entryOf(location: string, value: unknown, where: string): Entry {
  if (!Array.isArray(value)) throw new Refusal(`${where} should be a list`);
  const [name, version] = splitAtVersion(stringOf(value[0], `The first item of ${where}`));
  const details = dataOf(value[typeof value[1] === 'string' ? 2 : 1], where);
  const path = location.match(/(?:@[^/]+\/)?[^/]+/g) ?? [location];
  return { name, version, path, address: value[1], details, needs: dependenciesOf(details, where) };
}

/** Reads bun.lock, the text lockfile of Bun 1.2 and later. */
export function readBunLockfile(file: TextFile): Lockfile {
  const data = parseJsonWithCommas(file);
  const format = data.lockfileVersion;
  if (typeof format !== 'number' || format > NEWEST_FORMAT) {
    throw new Refusal(
      `${file.path} has lockfileVersion ${JSON.stringify(format)}, and only 0 to ${NEWEST_FORMAT} can be read.`,
    );
  }
  const where = (key: string): string => `"${key}" in ${file.path}`;
  const workspaces = dataOf(data.workspaces, where('workspaces'));
  const entries = new Map(
    Object.entries(dataOf(data.packages, where('packages'))).map(
      ([location, value]) => [location, entryOf(location, value, where(location))] as const,
    ),
  );

  const lockedAs = new Map<Entry | undefined, Locked>();
  for (const entry of entries.values()) {
    const { name, version, path, address } = entry;
    if (!isOfInterest(path[path.length - 1], name)) continue;
    const isPatched = valueAt(data, ['patchedDependencies', `${name}@${version}`]) !== undefined;
    lockedAs.set(entry, {
      name,
      version,
      isAltered: isPatched || !valid(version) || !isFromRegistry(address, entry),
    });
  }

  const locate = (from: string[], key: string): Entry | undefined =>
    entries.get([...from, key].join('/')) ?? (from.length > 0 ? locate(from.slice(0, -1), key) : undefined);

  const keys = new Set([...lockedAs.keys()].map((entry) => entry?.path.at(-1)));
  const requests: Request[] = [];
  for (const { name, version, path, needs } of entries.values()) {
    if (version.startsWith('workspace:')) continue;
    for (const key of Object.keys(needs).filter((need) => keys.has(need))) {
      const target = locate(path, key);
      const locked = lockedAs.get(target);
      if (!locked) continue;
      const by = { name, version, key: path[path.length - 1] };
      requests.push({
        by,
        key,
        range: textOf(needs[key]),
        locked,
        isSealed: target?.details.bundled === true,
      });
    }
  }

  return {
    manager: 'bun',
    format,
    workspaces: Object.keys(workspaces),
    packages: [...lockedAs.values()],
    requests,
    resolve: (workspace, key) =>
      lockedAs.get(locate(workspace ? [textOf(valueAt(workspaces, [workspace, 'name']))] : [], key)),
    isWithin: ancestryOf(() =>
      [...entries.values()].map(({ path, needs }) => [path[path.length - 1], Object.keys(needs)]),
    ),
  };
}
