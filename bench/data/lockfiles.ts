// Writes a dependency tree as each package manager would lock it, for tests and the benchmark.
import { createHash } from 'node:crypto';

/** Each dependency's name, with the range asked for and the version locked. */
export type Needs = Record<string, [range: string, version: string]>;

export interface Tree {
  /** The project's own packages, by folder. The root's is `''`. */
  workspaces: Record<string, Needs>;
  /** The packages that have dependencies, by `name@version`. */
  packages?: Record<string, Needs>;
}

interface Release {
  name: string;
  version: string;
  ranges: Set<string>;
  needs: Needs;
}

function releasesOf({ workspaces, packages = {} }: Tree): Release[] {
  const releases = new Map<string, Release>();
  for (const needs of [...Object.values(workspaces), ...Object.values(packages)]) {
    for (const [name, [range, version]] of Object.entries(needs)) {
      const id = `${name}@${version}`;
      const release = releases.get(id) ?? { name, version, ranges: new Set(), needs: packages[id] ?? {} };
      release.ranges.add(range);
      releases.set(id, release);
    }
  }
  return [...releases.values()];
}

const addressOf = (name: string, version: string): string =>
  `https://registry.example/${name}/-/${name}-${version}.tgz`;
const hashOf = (name: string, encoding: 'base64' | 'hex' = 'base64'): string =>
  createHash('sha512').update(name).digest(encoding);
const rangesOf = (needs: Needs): Record<string, string> =>
  Object.fromEntries(Object.entries(needs).map(([name, [range]]) => [name, range]));

/** A `dependencies` block, unless there are none. */
function block(
  indent: string,
  heading: string,
  needs: Needs,
  line: (name: string, range: string, version: string) => string,
): string[] {
  const lines = Object.entries(needs).map(([name, need]) => `${indent}  ${line(name, ...need)}`);
  return lines.length > 0 ? [indent + heading, ...lines] : [];
}

function npm({ workspaces, packages = {} }: Tree): string {
  const entries: Record<string, { version?: string }> = {};
  const waiting = Object.entries(workspaces);
  for (const [folder, needs] of waiting)
    Object.assign(entries, { [folder]: { dependencies: rangesOf(needs) } });
  for (const [folder, needs] of waiting) {
    for (const [name, [, version]] of Object.entries(needs)) {
      const hoisted = entries[`node_modules/${name}`];
      if (hoisted?.version === version) continue;
      const location = `${hoisted ? `${folder}/` : ''}node_modules/${name}`;
      const own = packages[`${name}@${version}`] ?? {};
      const entry = {
        version,
        resolved: addressOf(name, version),
        integrity: `sha512-${hashOf(name)}`,
        dependencies: rangesOf(own),
      };
      entries[location] = entry;
      waiting.push([location, own]);
    }
  }
  return JSON.stringify({ name: 'app', lockfileVersion: 3, requires: true, packages: entries }, null, 2);
}

function pnpm(tree: Tree): string {
  const releases = releasesOf(tree);
  return [
    "lockfileVersion: '9.0'\n\nimporters:",
    ...Object.entries(tree.workspaces).flatMap(([folder, needs]) => [
      `\n  ${folder || '.'}:`,
      ...block(
        '    ',
        'dependencies:',
        needs,
        (name, range, version) => `'${name}':\n        specifier: '${range}'\n        version: ${version}`,
      ),
    ]),
    '\npackages:',
    ...releases.map(
      ({ name, version }) => `\n  '${name}@${version}':\n    resolution: {integrity: sha512-${hashOf(name)}}`,
    ),
    '\nsnapshots:',
    ...releases.flatMap(({ name, version, needs }) => [
      `\n  '${name}@${version}':${Object.keys(needs).length > 0 ? '' : ' {}'}`,
      ...block('    ', 'dependencies:', needs, (key, _range, locked) => `'${key}': ${locked}`),
    ]),
  ].join('\n');
}

function yarnClassic(tree: Tree): string {
  return [
    '# yarn lockfile v1\n',
    ...releasesOf(tree).flatMap(({ name, version, ranges, needs }) => [
      `\n${[...ranges].map((range) => `"${name}@${range}"`).join(', ')}:`,
      `  version "${version}"\n  resolved "${addressOf(name, version)}"\n  integrity sha512-${hashOf(name)}`,
      ...block('  ', 'dependencies:', needs, (key, range) => `"${key}" "${range}"`),
    ]),
  ].join('\n');
}

function yarnBerry(tree: Tree): string {
  const dependencies = (needs: Needs): string[] =>
    block('  ', 'dependencies:', needs, (key, range) => `"${key}": "npm:${range}"`);
  return [
    '__metadata:\n  version: 8',
    ...Object.entries(tree.workspaces).flatMap(([folder, needs], index) => {
      const id = `"own-${index}@workspace:${folder || '.'}"`;
      return [`\n${id}:\n  version: 0.0.0-use.local\n  resolution: ${id}`, ...dependencies(needs)];
    }),
    ...releasesOf(tree).flatMap(({ name, version, ranges, needs }) => [
      `\n"${[...ranges].map((range) => `${name}@npm:${range}`).join(', ')}":`,
      `  version: ${version}\n  resolution: "${name}@npm:${version}"`,
      ...dependencies(needs),
      `  checksum: 10c0/${hashOf(name, 'hex')}\n  languageName: node\n  linkType: hard`,
    ]),
  ].join('\n');
}

function bun({ workspaces, packages = {} }: Tree): string {
  const versions = new Map<string, string>();
  const lines: string[] = [];
  const waiting = Object.entries(workspaces);
  for (const [parent, needs] of waiting) {
    for (const [name, [, version]] of Object.entries(needs)) {
      if (versions.get(name) === version) continue;
      const location = versions.has(name) ? `${parent}/${name}` : name;
      const own = packages[`${name}@${version}`] ?? {};
      const entry = [`${name}@${version}`, '', { dependencies: rangesOf(own) }, `sha512-${hashOf(name)}`];
      lines.push(`    "${location}": ${JSON.stringify(entry)},\n`);
      versions.set(location, version);
      waiting.push([location, own]);
    }
  }
  const own = Object.entries(workspaces).map(
    ([folder, needs]) =>
      `    "${folder}": ${JSON.stringify({ name: folder || 'app', dependencies: rangesOf(needs) })},`,
  );
  return [
    '{\n  "lockfileVersion": 2,\n  "workspaces": {',
    ...own,
    '  },\n  "packages": {',
    ...lines,
    '  }\n}',
  ].join('\n');
}

export const FORMATS = {
  npm: { file: 'package-lock.json', write: npm },
  pnpm: { file: 'pnpm-lock.yaml', write: pnpm },
  'yarn-classic': { file: 'yarn.lock', write: yarnClassic },
  'yarn-berry': { file: 'yarn.lock', write: yarnBerry },
  bun: { file: 'bun.lock', write: bun },
};

export type Format = keyof typeof FORMATS;

/** The manifests and the lockfile of a project, as relative path → content. `fields` go in the root's manifest. */
export function filesOf(format: Format, tree: Tree, fields: object = {}): Record<string, string> {
  const folders = Object.keys(tree.workspaces).filter(Boolean);
  const root = { ...(folders.length > 0 && { workspaces: folders }), ...fields };
  const manifests = Object.entries(tree.workspaces).map(([folder, needs]) => [
    `${folder && `${folder}/`}package.json`,
    `${JSON.stringify({ name: folder || 'app', dependencies: rangesOf(needs), ...(folder === '' && root) }, null, 2)}\n`,
  ]);
  return { ...Object.fromEntries(manifests), [FORMATS[format].file]: `${FORMATS[format].write(tree)}\n` };
}
