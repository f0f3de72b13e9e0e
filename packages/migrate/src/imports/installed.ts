import { existsSync, readdirSync, readFileSync, realpathSync, type Dirent } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Project } from '../project/project.js';

const MODULES = 'node_modules';
/** Where Yarn Berry lists its packages. They are read as text, and never run. */
const PNP_FILES = ['.pnp.data.json', '.pnp.cjs', '.pnp.js'];

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !name.startsWith('.'));
  } catch {
    // Most packages have no such folder. A dependent in one that cannot be read is reported as not found.
    return [];
  }
}

/** Each package in a node_modules folder. */
function* packagesIn(modules: string): Generator<[name: string, isLink: boolean]> {
  for (const entry of entriesOf(modules)) {
    if (!entry.name.startsWith('@')) yield [entry.name, entry.isSymbolicLink()];
    else
      for (const inner of entriesOf(join(modules, entry.name)))
        yield [`${entry.name}/${inner.name}`, inner.isSymbolicLink()];
  }
}

/** Follows node_modules folders as Node would, so it serves for nested, hoisted and linked layouts alike. */
function* inNodeModules(workspaces: string[]): Generator<[name: string, folder: string]> {
  const waiting = new Set(workspaces.map((folder) => join(folder, MODULES)));
  for (const modules of waiting) {
    for (const [name, isLink] of packagesIn(modules)) {
      const path = join(modules, name);
      if (isLink && !existsSync(path)) continue;
      const folder = isLink ? realpathSync.native(path) : path;
      yield [name, folder];
      waiting.add(join(folder, MODULES));
      // A linked package has its dependencies beside it.
      if (isLink)
        waiting.add(
          /^(.*node_modules)[\\/](?:@[^\\/]+[\\/])?[^\\/]+$/.exec(folder)?.[1] ??
            join(dirname(folder), MODULES),
        );
    }
  }
}

function* inPlugAndPlay(root: string): Generator<[name: string, folder: string]> {
  const list = PNP_FILES.map((name) => join(root, name)).find(existsSync);
  const locations = list
    ? readFileSync(list, 'utf8').matchAll(/"packageLocation": "([^"]*node_modules\/([^"]+))\/"/g)
    : [];
  for (const [, location, name] of locations) {
    // A package with peers is listed again under a folder that does not exist.
    if (!/__virtual__|\$\$virtual/.test(location)) yield [name, resolve(root, location)];
  }
}

/** The folders of every installed package, by the name that it is installed under. */
export function findInstalled({ root, manifests, lockfile }: Project): Map<string, Set<string>> {
  const workspaces = [...manifests.keys()].map((folder) => join(root, folder));
  const installed = new Map<string, Set<string>>();
  const zipped = lockfile.manager === 'yarn-berry' ? inPlugAndPlay(root) : [];
  for (const [name, folder] of [...zipped, ...inNodeModules(workspaces)]) {
    installed.set(name, (installed.get(name) ?? new Set<string>()).add(folder));
  }
  return installed;
}
