import { join, relative } from 'node:path';
import { findLibrary, libraryManifestOf, methodListOf } from './library.js';
import { manifestOf } from './manifest.js';
import { listPackages } from './packages.js';

function toJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** Every committed file that is derived from the sources: absolute path → content. */
export function generatedFiles(root: string): Map<string, string> {
  const packages = listPackages(root);
  const library = findLibrary(root);
  const entries = [...packages.map(({ name, entry }) => [name, entry]), ...(library?.entries ?? [])];
  const paths = entries.map(([name, entry]) => [name, [`./${relative(root, entry).replaceAll('\\', '/')}`]]);
  const files = new Map([
    ...packages.map((pkg) => [join(pkg.directory, 'package.json'), toJson(manifestOf(pkg))] as const),
    [join(root, 'tsconfig.paths.json'), toJson({ compilerOptions: { paths: Object.fromEntries(paths) } })],
  ]);
  if (library) {
    files.set(join(library.directory, 'package.json'), toJson(libraryManifestOf(library)));
    files.set(join(library.directory, 'src', 'methods.ts'), methodListOf(packages));
  }
  return files;
}
