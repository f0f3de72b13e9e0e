import { join, relative } from 'node:path';
import { manifestOf } from './manifest.js';
import { listPackages } from './packages.js';

function toJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** Every committed file that is derived from the sources: absolute path → content. */
export function generatedFiles(root: string): Map<string, string> {
  const packages = listPackages(root);
  const paths = packages.map(({ name, entry }) => [
    name,
    [`./${relative(root, entry).replaceAll('\\', '/')}`],
  ]);
  return new Map([
    ...packages.map((pkg) => [join(pkg.directory, 'package.json'), toJson(manifestOf(pkg))] as const),
    [join(root, 'tsconfig.paths.json'), toJson({ compilerOptions: { paths: Object.fromEntries(paths) } })],
  ]);
}
