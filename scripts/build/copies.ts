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

/** Where the library keeps its copy of each package, without an extension. Only `methods` is open to users. */
export function placesIn({ directory }: Library, packages: Package[]): Map<string, string> {
  const open = new Set(copiedMethods(packages));
  const folderOf = (pkg: Package): string => {
    if (open.has(pkg)) return 'methods';
    return pkg.kind === 'internal' ? 'internal' : 'plain';
  };
  const copied = packages.filter(({ name }) => name !== 'dashlet.chain');
  return new Map(copied.map((pkg) => [pkg.name, join(directory, 'dist', folderOf(pkg), pkg.id)]));
}

/** Copies a built package into the library, with its imports pointed at the other copies. */
export function copyPackage(pkg: Package, places: Map<string, string>): void {
  const place = places.get(pkg.name);
  if (place === undefined) return;
  const dist = join(pkg.directory, 'dist');
  const entry = join(dist, pkg.kind === 'method' ? pkg.id : 'index');
  const placeOf = (stem: string): string => (stem === entry ? place : join(place, relative(dist, stem)));

  for (const [script, types] of [
    ['.js', '.d.ts'],
    ['.cjs', '.d.cts'],
  ]) {
    // Grows as it is walked, so that only the declarations which the entry leads to are copied.
    const declarations = new Set([entry]);
    const copy = (from: string, to: string): void => {
      const code = replaceSpecifiers(readFileSync(from, 'utf8'), (specifier) => {
        if (!specifier.startsWith('.')) return specifierFor(places.get(specifier) + script, to);
        const stem = join(dirname(from), specifier.slice(0, -script.length));
        declarations.add(stem);
        return specifierFor(placeOf(stem) + script, to);
      });
      write(to, code);
    };
    copy(join(dist, `index${script}`), place + script);
    for (const stem of declarations) copy(stem + types, placeOf(stem) + types);
  }
}
