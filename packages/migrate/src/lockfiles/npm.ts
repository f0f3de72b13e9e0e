import { dataOf, stringOf, textOf, valueAt, type Data } from '../files/data.js';
import { parseJson, stringifyLike } from '../files/json.js';
import type { TextFile } from '../files/read.js';
import { LIBRARIES } from '../names.js';
import { Refusal } from '../refusal.js';
import {
  ancestryOf,
  dependenciesOf,
  isFromRegistry,
  isOfInterest,
  type Locked,
  type Lockfile,
  type Request,
} from './lockfile.js';

const MODULES = 'node_modules/';

/** A folder, then each one above it, up to the root's `''`. */
function* upFrom(folder: string): Generator<string> {
  for (let end = folder.length; end > 0; end = folder.lastIndexOf('/', end - 1)) yield folder.slice(0, end);
  yield '';
}

function keyOf(location: string): string {
  return location.slice(location.lastIndexOf(MODULES) + MODULES.length);
}

function locationOf(folder: string, key: string): string {
  return `${folder && `${folder}/`}${MODULES}${key}`;
}

function nameOf(location: string, entry: Data): string {
  return typeof entry.name === 'string' ? entry.name : keyOf(location);
}

/** Reads package-lock.json or npm-shrinkwrap.json, in format 2 or 3. */
export function readNpmLockfile(file: TextFile): Lockfile {
  const data = parseJson(file);
  const { lockfileVersion, packages } = data;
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
      .map((folder) => locationOf(folder, key))
      .find((location) => valueAt(packages, [location])) ?? '';
  const isSealed = (location: string): boolean =>
    valueAt(packages, [location, 'inBundle']) === true ||
    [...upFrom(location)].some((folder) => folder !== '' && valueAt(packages, [folder, 'hasShrinkwrap']));

  const needsOf = (from: string, entry: Data): Data => dependenciesOf(entry, where(from));

  const keys = new Set([...lockedAt.keys()].map(keyOf));
  const requests = new Map<Request, [from: string, location: string]>();
  for (const [from, entry] of installed) {
    const needs = needsOf(from, entry);
    for (const key of Object.keys(needs).filter((name) => keys.has(name))) {
      const location = locate(from, key);
      const locked = lockedAt.get(location);
      if (!locked) continue;
      const by = { name: nameOf(from, entry), version: textOf(entry.version), key: keyOf(from) };
      requests.set({ by, key, range: textOf(needs[key]), locked, isSealed: isSealed(location) }, [
        from,
        location,
      ]);
    }
  }

  const lacks = (key: string): boolean =>
    entries.some(
      ([from, entry]) =>
        !entry.extraneous &&
        (valueAt(entry, ['dependencies', key]) ?? valueAt(entry, ['devDependencies', key])) !== undefined &&
        !from.startsWith('..') &&
        locate(from, key) === '',
    );

  // npm judges an installed alias by its version alone, and never puts one package in the place of another. So an
  // override by itself does nothing, or nests a copy in every dependent. A vacant place gets one copy for all.
  const unlock: Lockfile['unlock'] = (copies, keeps) => {
    const removed = [...lockedAt].filter(([, locked]) => copies.has(locked)).map(([location]) => location);
    const rest = new Map(entries.filter(([location]) => !removed.includes(location)));
    for (const [request, [from, location]] of requests) {
      if (!copies.has(request.locked) || !keeps(request)) continue;
      rest.set(locationOf(from, request.key), dataOf(valueAt(packages, [location]), where(location)));
    }
    return {
      rewrite: { file, text: stringifyLike(file.text, { ...data, packages: Object.fromEntries(rest) }) },
      removed: removed.map((location) => ['packages', location]),
    };
  };

  return {
    manager: 'npm',
    format: lockfileVersion,
    workspaces: entries
      .filter(([location, entry]) => !location.includes(MODULES) && !entry.extraneous)
      .map(([location]) => location),
    packages: [...lockedAt.values()],
    requests: [...requests.keys()],
    resolve: (workspace, key) => lockedAt.get(locate(workspace, key)),
    isWithin: ancestryOf(() =>
      installed.map(([from, entry]) => [keyOf(from), Object.keys(needsOf(from, entry))]),
    ),
    unlocked: [...LIBRARIES.keys()].filter(lacks),
    unlock,
  };
}
