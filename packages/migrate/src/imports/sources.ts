import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { filesInZip } from './zip.js';

/** Code, documents that can hold code, and files with no extension, as commands have. */
const CODE = /\.(?:[cm]?[jt]sx?|es6?|coffee|vue|svelte|astro|marko|gjs|gts|mdx|html?)$|^[^.]+$/i;
const DECLARATIONS = /\.d\.[cm]?ts$/;
/** What holds other people's packages, or history. */
const FOREIGN = /^(?:node_modules|bower_components|\.(?:git|hg|svn|yarn|pnpm-store|pnp\..*))$/;
const MOST_BYTES = 50e6;

export interface Source {
  /** Relative to the package's folder. */
  path: string;
  bytes: Buffer;
}

function isWanted(name: string): boolean {
  return (CODE.test(name) && !DECLARATIONS.test(name)) || name === 'package.json';
}

function* filesUnder(root: string, folder: string): Generator<Source> {
  const entries = readdirSync(join(root, folder), { withFileTypes: true });
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = folder + entry.name;
    if (FOREIGN.test(entry.name)) continue;
    if (entry.isDirectory()) {
      yield* filesUnder(root, `${path}/`);
    } else if (isWanted(entry.name)) {
      const stats = statSync(join(root, path), { throwIfNoEntry: false });
      if (stats?.isFile() && stats.size <= MOST_BYTES) yield { path, bytes: readFileSync(join(root, path)) };
    }
  }
}

/** The code and the manifests of a package. Under Yarn Berry, its folder may be inside a zip file. */
export function sourcesOf(folder: string): Iterable<Source> {
  const [, zip, inside] = /^(.*\.zip)[\\/](node_modules[\\/].*)/.exec(folder) ?? [];
  if (zip === undefined) return filesUnder(folder, '');
  const prefix = `${inside.replaceAll('\\', '/')}/`;
  const isOwn = (name: string): boolean =>
    name.startsWith(prefix) && !name.includes('node_modules/', prefix.length);
  return filesInZip(readFileSync(zip))
    .filter(({ name }) => isOwn(name) && isWanted(name.slice(name.lastIndexOf('/') + 1)))
    .map(({ name, read }) => ({ path: name.slice(prefix.length), bytes: read() }));
}
