import { dataOf, stringOf, valueAt, type Data } from '../files/data.js';
import { parseJson } from '../files/json.js';
import type { TextFile } from '../files/read.js';
import { Refusal } from '../refusal.js';
import { isFromRegistry, isOfInterest, type Locked, type Lockfile, type Request } from './lockfile.js';

const MODULES = 'node_modules/';
const FIELDS = ['peerDependencies', 'dependencies', 'optionalDependencies'];

/** A folder, then each one above it, up to the root's `''`. */
function* upFrom(folder: string): Generator<string> {
  for (let end = folder.length; end > 0; end = folder.lastIndexOf('/', end - 1)) yield folder.slice(0, end);
  yield '';
}

function keyOf(location: string): string {
  return location.slice(location.lastIndexOf(MODULES) + MODULES.length);
}

function nameOf(location: string, entry: Data): string {
  return typeof entry.name === 'string' ? entry.name : keyOf(location);
}

/** Reads package-lock.json or npm-shrinkwrap.json, in format 2 or 3. */
export function readNpmLockfile(file: TextFile): Lockfile {
  const { lockfileVersion, packages } = parseJson(file);
  if (lockfileVersion !== 2 && lockfileVersion !== 3) {
    throw new Refusal(
      `${file.path} has lockfileVersion ${JSON.stringify(lockfileVersion)}, and only 2 and 3 can be read. "npm install --lockfile-version 3" converts it.`,
    );
  }
  if (packages == null) throw new Refusal(`${file.path} has no "packages"`);
  const where = (location: string): string => `"${location}" in ${file.path}`;
  const entries = Object.entries(dataOf(packages, where('packages'))).map(
    ([location, entry]) => [location, dataOf(entry, where(location))] as const,
  );
  const installed = entries.filter(([location]) => location.includes(MODULES));

  const lockedAt = new Map<string, Locked>();
  for (const [location, entry] of installed) {
    const name = nameOf(location, entry);
    if (!isOfInterest(keyOf(location), name)) continue;
    const version = entry.link ? 'link' : stringOf(entry.version, `The version of ${where(location)}`);
    lockedAt.set(location, { name, version, isAltered: !isFromRegistry(entry.resolved, { name, version }) });
  }

  const locate = (from: string, key: string): string =>
    [...upFrom(from)]
      .map((folder) => `${folder && `${folder}/`}${MODULES}${key}`)
      .find((location) => valueAt(packages, [location])) ?? '';
  const isSealed = (location: string): boolean =>
    valueAt(packages, [location, 'inBundle']) === true ||
    [...upFrom(location)].some((folder) => folder !== '' && valueAt(packages, [folder, 'hasShrinkwrap']));

  const keys = new Set([...lockedAt.keys()].map(keyOf));
  const requests: Request[] = [];
  for (const [from, entry] of installed) {
    const dependencies = Object.assign({}, ...FIELDS.map((field) => dataOf(entry[field], where(from))));
    for (const key of Object.keys(dependencies).filter((name) => keys.has(name))) {
      const location = locate(from, key);
      const locked = lockedAt.get(location);
      if (!locked) continue;
      const by = { name: nameOf(from, entry), version: String(entry.version) };
      requests.push({ by, key, range: String(dependencies[key]), locked, isSealed: isSealed(location) });
    }
  }

  return {
    manager: 'npm',
    workspaces: entries
      .filter(([location, entry]) => !location.includes(MODULES) && !entry.extraneous)
      .map(([location]) => location),
    packages: [...lockedAt.values()],
    requests,
    resolve: (workspace, key) => lockedAt.get(locate(workspace, key)),
  };
}
