import { parseSyml } from '@yarnpkg/parsers';
import { dataOf, requireModest, stringOf, textOf, valueAt, type Data } from '../files/data.js';
import { malformed, type TextFile } from '../files/read.js';
import { describeYamlFault } from '../files/yaml.js';
import { isReplacement, splitAtVersion, targetOf } from '../names.js';
import { isFromRegistry, isOfInterest, type Locked, type Lockfile, type Request } from './lockfile.js';

const WORKSPACE = 'workspace:';

/** One release in the file, with each `key@spec` that leads to it. */
interface Entry {
  descriptors: string[];
  data: Data;
  where: string;
}

function parse(file: TextFile, isBerry: boolean): Data {
  // The parser picks the classic grammar by this comment, which Yarn itself can do without.
  const header = isBerry ? '' : '# yarn lockfile v1\n';
  const lines = file.text.split(/\r\n?|\n/).map((line) => line.trimEnd());
  try {
    return parseSyml(`${header}${lines.join('\n')}\n`);
  } catch (error) {
    const line = valueAt(error, ['location', 'start', 'line']);
    const fault = typeof line === 'number' ? `unexpected text at line ${line - 1}` : describeYamlFault(error);
    throw malformed(file, 'a valid Yarn lockfile', fault);
  }
}

function entriesOf(file: TextFile, isBerry: boolean): Entry[] {
  // The classic parser gives each descriptor a key of its own, all with one object.
  const entries = new Map<Data, Entry>();
  const parsed = parse(file, isBerry);
  // The classic format has no aliases, and its shared objects would count as many times as they have keys.
  if (isBerry) requireModest(parsed, file);
  for (const [key, value] of Object.entries(parsed)) {
    if (key === '__metadata') continue;
    const where = `"${key}" in ${file.path}`;
    const data = dataOf(value, where);
    const entry = entries.get(data) ?? { descriptors: [], data, where };
    entry.descriptors.push(...key.split(', '));
    entries.set(data, entry);
  }
  return [...entries.values()];
}

function classicRelease({ descriptors, data, where }: Entry): Locked {
  const version = stringOf(data.version, `The version of ${where}`);
  // A resolution puts the descriptors that it replaced into its own entry, so an alias among them wins.
  const [key, spec] = splitAtVersion(descriptors.find((text) => text.includes('@npm:')) ?? descriptors[0]);
  const [name] = targetOf(key, spec);
  return { name, version, isAltered: !isFromRegistry(data.resolved ?? 'file:', { name, version }) };
}

function berryRelease({ data, where }: Entry): Locked {
  const [name, source] = splitAtVersion(stringOf(data.resolution, `The resolution of ${where}`));
  const version = stringOf(data.version, `The version of ${where}`);
  return { name, version, isAltered: !source.startsWith('npm:') };
}

function workspaceOf({ data }: Entry): string | undefined {
  const [, source] = splitAtVersion(textOf(data.resolution));
  return source.startsWith(WORKSPACE) ? source.slice(WORKSPACE.length) : undefined;
}

/** Reads yarn.lock, as Yarn classic or Berry writes it. */
export function readYarnLockfile(file: TextFile): Lockfile {
  const isBerry = /^"?__metadata"?:/m.test(file.text);
  const entries = entriesOf(file, isBerry);
  const releaseOf = isBerry ? berryRelease : classicRelease;

  const lockedBy = new Map<string, Locked>();
  for (const entry of entries) {
    const release = releaseOf(entry);
    for (const descriptor of entry.descriptors) {
      if (isOfInterest(splitAtVersion(descriptor)[0], release.name)) lockedBy.set(descriptor, release);
    }
  }
  const find = (key: string, spec: string): Locked | undefined =>
    lockedBy.get(`${key}@${spec}`) ?? lockedBy.get(`${key}@npm:${spec}`);

  // Berry keeps no entry for a range that a resolution has replaced.
  const replacements = new Map(
    [...lockedBy]
      .filter(([, { name }]) => isReplacement(name))
      .map(([descriptor, locked]) => [splitAtVersion(descriptor)[0], locked]),
  );

  const requests: Request[] = [];
  for (const entry of entries.filter((candidate) => workspaceOf(candidate) === undefined)) {
    const { descriptors, data, where } = entry;
    const dependencies = { ...dataOf(data.dependencies, where), ...dataOf(data.optionalDependencies, where) };
    for (const [key, spec] of Object.entries(dependencies)) {
      const range = textOf(spec);
      const locked = find(key, range) ?? replacements.get(key);
      if (!locked) continue;
      // Classic resolutions know a parent by the name that it is required by.
      const [name] = splitAtVersion(descriptors[0]);
      requests.push({ by: { name, version: textOf(data.version), key: name }, key, range, locked });
    }
  }

  return {
    manager: isBerry ? 'yarn-berry' : 'yarn-classic',
    workspaces: isBerry ? entries.flatMap((entry) => workspaceOf(entry) ?? []) : undefined,
    packages: [...new Set(lockedBy.values())],
    requests,
    resolve: (_workspace, key, spec) => find(key, spec),
  };
}
