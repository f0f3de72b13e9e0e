export type Manager = 'npm' | 'pnpm' | 'yarn-classic' | 'yarn-berry';

export interface Release {
  name: string;
  version: string;
}

/** A package in the tree that is named lodash.*, or is installed under such a name. */
export interface Locked extends Release {
  /** It is a fork, a patched copy or a local folder, so its version says nothing about its code. */
  isAltered: boolean;
}

/** One package's dependency on a locked one. */
export interface Request {
  by: Release;
  /** The name that it is required by. That differs from the package's own under an alias. */
  key: string;
  /** What was asked for. pnpm does not record it. */
  range?: string;
  locked: Locked;
  /** The copy is bundled or shrinkwrapped, where no override reaches. */
  isSealed?: boolean;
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
}

/** Whether a package, required as `key`, is one to report on. */
export function isOfInterest(key: string, name: string): boolean {
  return name.startsWith('lodash.') || (key.startsWith('lodash.') && !name.startsWith('dashlet.'));
}

/** Splits `name@rest`, where the name may have a scope. */
export function splitAtVersion(descriptor: string): [name: string, rest: string] {
  const at = descriptor.indexOf('@', 1);
  return at < 0 ? [descriptor, ''] : [descriptor.slice(0, at), descriptor.slice(at + 1)];
}

/** The package and the range that a dependency asks for, seen through an `npm:` alias. */
export function targetOf(key: string, spec: string): [name: string, range: string] {
  if (!spec.startsWith('npm:')) return [key, spec];
  const target = spec.slice('npm:'.length);
  // Yarn also writes a plain range as `npm:^1.0.0`.
  return /^.[^@]*@|^(?:lodash|dashlet)\./.test(target) ? splitAtVersion(target) : [key, target];
}

/** Whether an address is where a registry keeps this release. Lockfiles may leave such an address out. */
export function isFromRegistry(address: unknown, { name, version }: Release): boolean {
  if (typeof address !== 'string') return true;
  return !/^(?:file|git)/.test(address) && address.includes(`${name}-${version}.tgz`);
}
