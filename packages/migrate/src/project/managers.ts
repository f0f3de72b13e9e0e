import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { intersects, lt, minVersion, validRange, type SemVer } from 'semver';
import { textOf, valueAt, type Data } from '../files/data.js';
import { readTextFile } from '../files/read.js';

/** The lockfiles of each package manager. Of two, it reads the first. */
export const LOCKFILES = {
  npm: ['npm-shrinkwrap.json', 'package-lock.json'],
  pnpm: ['pnpm-lock.yaml'],
  yarn: ['yarn.lock'],
  bun: ['bun.lock', 'bun.lockb'],
} as const;

export type Program = keyof typeof LOCKFILES;

export interface NamedManager {
  program: Program;
  /** A version or a range. */
  version?: string;
}

/** What the command line and the environment say about the package manager. */
export interface Hints {
  manager?: NamedManager;
  userAgent?: string;
}

/** Reads `pnpm`, `pnpm@9.1.0+sha512.…`, or a user agent's `pnpm/9.1.0 node/v20`. */
export function parseManager(text = ''): NamedManager | undefined {
  const match = /^(npm|pnpm|yarn|bun)(?:$|@([^+]+)|\/(\S+))/.exec(text);
  return match ? { program: match[1] as Program, version: match[2] ?? match[3] } : undefined;
}

/** The package managers that a package.json names, the most binding first. */
export function declaredManagers(manifest: Data): NamedManager[] {
  const forDevelopment = [valueAt(manifest, ['devEngines', 'packageManager'])]
    .flat()
    .map((entry) => `${textOf(valueAt(entry, ['name']))}@${textOf(valueAt(entry, ['version'])) || '*'}`);
  return [textOf(manifest.packageManager), ...forDevelopment].flatMap((text) => parseManager(text) ?? []);
}

/** The first version of each manager that needs other overrides than those before it. Yarn's lockfile tells its own. */
const TURNING_POINTS: Partial<Record<Program, string>> = { npm: '9.0.0', pnpm: '11.0.0', bun: '1.5.0' };

/** The oldest version in a range, unless the range lies on both sides of the turning point. */
function oldestIn(range: string | undefined, turningPoint = '0.0.0'): SemVer | undefined {
  const oldest = range && validRange(range) ? minVersion(range) : undefined;
  if (!range || !oldest) return undefined;
  return lt(oldest, turningPoint) && intersects(range, `>=${turningPoint}`) ? undefined : oldest;
}

function pnpmThatInstalled(folder: string): string | undefined {
  const state = join(folder, 'node_modules', '.modules.yaml');
  return existsSync(state) ? /\bpnpm@(\d+)/.exec(readTextFile(state).text)?.[1] : undefined;
}

/** The version of its package manager that a project uses, if anything tells. `folders` are its workspaces. */
export function versionOf(
  program: Program,
  manifest: Data,
  folders: string[],
  { manager, userAgent }: Hints,
): SemVer | undefined {
  const versionsIn = (some: (NamedManager | undefined)[]): (string | undefined)[] =>
    some.filter((each) => each?.program === program).map((each) => each?.version);
  const ranges = [
    ...versionsIn([manager, ...declaredManagers(manifest)]),
    textOf(valueAt(manifest, ['engines', program])),
    ...(program === 'pnpm' ? folders.map(pnpmThatInstalled) : []),
    ...versionsIn([parseManager(userAgent)]),
  ];
  return ranges
    .map((range) => oldestIn(range, TURNING_POINTS[program]))
    .find((version) => version !== undefined);
}
