import { readFileSync } from 'node:fs';
import { sourceFiles, type Package } from './packages.js';

const IMPORT = /^(?:import|export)\b(?:[^;'=]*? from)? '([^']+)';|\b(?:import|require)\('([^']+)'\)/gm;

/** The module specifiers in a piece of source. */
export function specifiersIn(source: string): string[] {
  const code = source.replace(/^\s*\/\*[^]*?\*\//gm, '');
  return [...code.matchAll(IMPORT)].map((match) => match[1] ?? match[2]);
}

/** The packages that a package's source imports, sorted. */
export function importedPackages(pkg: Package): string[] {
  const specifiers = sourceFiles(pkg).flatMap((file) => specifiersIn(readFileSync(file, 'utf8')));
  return [...new Set(specifiers.filter((specifier) => !specifier.startsWith('.')))].sort();
}
