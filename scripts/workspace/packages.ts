import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The root of the checkout. */
export const ROOT: string = fileURLToPath(new URL('../..', import.meta.url));

/** The folders under `packages/` that hold methods. */
export const CATEGORIES: readonly string[] = [
  'array',
  'async',
  'chain',
  'collection',
  'function',
  'lang',
  'math',
  'object',
  'string',
  'util',
];

export interface Package {
  kind: 'internal' | 'method';
  /** The npm name: `dashlet.isplainobject`, `@dashlet/path`. */
  name: string;
  /** The folder's name, which for a method is its exported name: `isPlainObject`, `path`. */
  id: string;
  /** `lang`, `math`…, or `internal`. */
  category: string;
  /** Absolute path of the package's folder. */
  directory: string;
  /** Absolute path of the source file that holds its exports. */
  entry: string;
}

export function methodPackage(category: string, id: string, root: string = ROOT): Package {
  const directory = join(root, 'packages', category, id);
  const entry = join(directory, 'src', `${id}.ts`);
  return { kind: 'method', name: `dashlet.${id.toLowerCase()}`, id, category, directory, entry };
}

function internalPackage(id: string, root: string): Package {
  const directory = join(root, 'internal', id);
  const entry = join(directory, 'src', 'index.ts');
  return { kind: 'internal', name: `@dashlet/${id}`, id, category: 'internal', directory, entry };
}

function namesIn(directory: string): string[] {
  return existsSync(directory) ? readdirSync(directory).sort() : [];
}

/** Every method, found by its source file. */
export function listMethods(root: string = ROOT): Package[] {
  return CATEGORIES.flatMap((category) =>
    namesIn(join(root, 'packages', category)).map((id) => methodPackage(category, id, root)),
  ).filter(({ entry }) => existsSync(entry));
}

/** Every internal package, then every method. */
export function listPackages(root: string = ROOT): Package[] {
  const internals = namesIn(join(root, 'internal')).map((id) => internalPackage(id, root));
  return [...internals.filter(({ entry }) => existsSync(entry)), ...listMethods(root)];
}

/** Absolute paths of the TypeScript files in a folder, at any depth, without tests. */
export function typeScriptIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts') && !/\.test(-d)?\.ts$/.test(file))
    .sort()
    .map((file) => join(folder, file));
}

/** Absolute paths of a package's source files, without its tests. */
export function sourceFiles({ directory }: Pick<Package, 'directory'>): string[] {
  return typeScriptIn(join(directory, 'src'));
}
