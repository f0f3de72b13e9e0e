import { dataOf, type Data } from '../files/data.js';
import type { Rewrite } from '../files/write.js';
import { isOriginal } from '../names.js';

export type Manager = 'npm' | 'pnpm' | 'yarn-classic' | 'yarn-berry' | 'bun';

export interface Release {
  name: string;
  version: string;
}

/** A package in the tree that is an original, or is installed under an original's name. */
export interface Locked extends Release {
  /** It is a fork, a patched copy or a local folder, so its version says nothing about its code. */
  isAltered: boolean;
}

/** A package that has dependencies. */
export interface Parent extends Release {
  /** The name that overrides know it by. Under an alias, that may differ from its own. */
  key: string;
}

/** One package's dependency on a locked one. */
export interface Request {
  by: Parent;
  /** The name that it is required by. That differs from the package's own under an alias. */
  key: string;
  /** What was asked for. pnpm does not record it. */
  range?: string;
  locked: Locked;
  /** The copy is bundled or shrinkwrapped, where no override reaches. */
  isSealed?: boolean;
  /** The workspace whose own lockfile has it, if the root's does not. */
  workspace?: string;
}

/** An edit of the lockfile that makes the package manager choose some packages afresh. */
export interface Unlocking {
  rewrite: Rewrite;
  /** The key path of each entry that goes. */
  removed: string[][];
}

export interface Lockfile {
  manager: Manager;
  /** The version of the format, where it tells something about the package manager. */
  format?: number;
  /** The folders of the project's own packages, relative to the root. Yarn classic does not record them. */
  workspaces?: string[];
  packages: Locked[];
  /** The dependencies of other people's packages. */
  requests: Request[];
  /** What a dependency of one of the project's own packages is locked to. */
  resolve: (workspace: string, key: string, spec: string) => Locked | undefined;
  /** pnpm: whether the last install found overrides. */
  hasOverrides?: boolean;
  /** npm and Bun, whose nested overrides reach down: whether `key` is `ancestor`, or is needed through it. */
  isWithin?: (key: string, ancestor: string) => boolean;
  /** npm: the whole libraries that are needed and have no entry. */
  unlocked?: string[];
  /** npm: drops some copies, but for the requests that keep theirs. */
  unlock?: (copies: ReadonlySet<Locked>, keeps: (request: Request) => boolean) => Unlocking;
}

/** Whether a package, required as `key`, is an original or stands in one's place. */
export function isOfInterest(key: string, name: string): boolean {
  return isOriginal(name) || isOriginal(key);
}

/** Whether an address is where a registry keeps this release. Lockfiles may leave such an address out. */
export function isFromRegistry(address: unknown, { name, version }: Release): boolean {
  if (typeof address !== 'string' || address === '') return true;
  return !/^(?:file|git)/.test(address) && address.includes(`${name}-${version}.tgz`);
}

/** All that a package's entry asks to have installed, as name → range. */
export function dependenciesOf(entry: Data, where: string): Data {
  const fields = ['peerDependencies', 'dependencies', 'optionalDependencies'];
  return Object.assign({}, ...fields.map((field) => dataOf(entry[field], where)));
}

/** Makes `Lockfile.isWithin` from each package's key and the keys of its dependencies. */
export function ancestryOf(
  list: () => [key: string, needs: string[]][],
): (key: string, ancestor: string) => boolean {
  const dependents = new Map<string, Set<string>>();
  const ancestors = new Map<string, Set<string>>();
  return (key, ancestor) => {
    if (ancestors.size === 0) {
      for (const [dependent, needs] of list()) {
        for (const need of needs)
          dependents.set(need, (dependents.get(need) ?? new Set<string>()).add(dependent));
      }
    }
    let found = ancestors.get(key);
    if (!found) {
      ancestors.set(key, (found = new Set([key])));
      for (const each of found) for (const dependent of dependents.get(each) ?? []) found.add(dependent);
    }
    return found.has(ancestor);
  };
}
