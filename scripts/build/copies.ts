import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { copiedMethods, type Library } from '../workspace/library.js';
import type { Package } from '../workspace/packages.js';

/** Matches a specifier in an import or a `require`, or else a comment, whose text is no import. */
const SPECIFIER =
  /^\s*\/\*[^]*?\*\/|(\bfrom |\bimport ?\(?|\brequire\()(["'])((?:@dashlet\/|dashlet\.|\.\.?\/)[^"']+)\2/gm;

export function write(file: string, content: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

export function specifierFor(target: string, importer: string): string {
  const path = relative(dirname(importer), target).replaceAll('\\', '/');
  return path.startsWith('.') ? path : `./${path}`;
}

/** Replaces each relative specifier, and each that names one of our packages. */
export function replaceSpecifiers(code: string, replace: (specifier: string) => string): string {
  return code.replace(SPECIFIER, (match, keyword?: string, quote?: string, specifier?: string) =>
    specifier === undefined ? match : `${keyword}${quote}${replace(specifier)}${quote}`,
  );
}

/** Where the library keeps its copy of a package. Only the methods that it takes as they are are open to users. */
export interface Place {
  /** The ES module and the declarations, without an extension. */
  stem: string;
  /** The CommonJS file. A method's is at the root, where a resolver that ignores "exports" looks for it. */
  commonJs: string;
}

/** The place of each package that the library holds, by its name. */
export function placesIn({ directory }: Library, packages: Package[]): Map<string, Place> {
  const open = new Set(copiedMethods(packages));
  const placeOf = (pkg: Package): Place => {
    const folder = open.has(pkg) ? '' : join('internal', pkg.kind === 'method' ? 'plain' : '');
    return {
      stem: join(directory, 'dist', folder || 'methods', pkg.id),
      commonJs: join(directory, folder, `${pkg.id}.js`),
    };
  };
  const copied = packages.filter(({ name }) => name !== 'dashlet.chain');
  return new Map(copied.map((pkg) => [pkg.name, placeOf(pkg)]));
}

function copyFile(from: string, to: string, targetOf: (specifier: string) => string): void {
  const code = readFileSync(from, 'utf8');
  write(
    to,
    replaceSpecifiers(code, (specifier) => specifierFor(targetOf(specifier), to)),
  );
}

/** Copies a built package into the library, with its imports pointed at the other copies. */
export function copyPackage(pkg: Package, places: Map<string, Place>): void {
  const place = places.get(pkg.name);
  if (place === undefined) return;
  const placeOf = (name: string): Place => {
    const found = places.get(name);
    if (found) return found;
    throw new Error(`${pkg.name} imports ${name}, of which the library has no copy`);
  };
  const dist = join(pkg.directory, 'dist');
  copyFile(join(pkg.directory, 'index.js'), place.commonJs, (name) => placeOf(name).commonJs);
  copyFile(join(dist, 'index.js'), `${place.stem}.js`, (name) => `${placeOf(name).stem}.js`);

  const entry = join(dist, pkg.kind === 'method' ? pkg.id : 'index');
  const copyOf = (stem: string): string =>
    stem === entry ? place.stem : join(place.stem, relative(dist, stem));
  for (const [script, types] of [
    ['.js', '.d.ts'],
    ['.cjs', '.d.cts'],
  ]) {
    // Grows as it is walked, so that only the declarations which the entry leads to are copied.
    const declarations = new Set([entry]);
    for (const stem of declarations) {
      copyFile(stem + types, copyOf(stem) + types, (specifier) => {
        if (!specifier.startsWith('.')) return placeOf(specifier).stem + script;
        const imported = join(dirname(stem), specifier.slice(0, -script.length));
        declarations.add(imported);
        return copyOf(imported) + script;
      });
    }
  }
}
