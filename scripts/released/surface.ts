import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript-5.0';

/** The source file behind each name that can be imported, as absolute paths. */
export function sourcePaths(root: string): Record<string, string[]> {
  const { compilerOptions } = JSON.parse(readFileSync(join(root, 'tsconfig.paths.json'), 'utf8'));
  const paths = Object.entries<string[]>(compilerOptions.paths);
  return Object.fromEntries(paths.map(([name, [file]]) => [name, [resolve(root, file)]]));
}

/** The names that each entry exports, types included. */
export function exportedNames(root: string): Map<string, string[]> {
  const paths = sourcePaths(root);
  const options = { paths, noLib: true, types: [], moduleResolution: ts.ModuleResolutionKind.Bundler };
  const program = ts.createProgram(Object.values(paths).flat(), options);
  const checker = program.getTypeChecker();
  const namesIn = (file: string): string[] => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    return module ? checker.getExportsOfModule(module).map(({ name }) => name) : [];
  };
  return new Map(Object.entries(paths).map(([name, [file]]) => [name, namesIn(file)]));
}

function* packageFolders(folder: string): Generator<string> {
  if (existsSync(join(folder, 'package.json'))) return yield folder;
  for (const entry of existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : []) {
    if (entry.isDirectory() && entry.name !== 'node_modules') yield* packageFolders(join(folder, entry.name));
  }
}

/** A phrase for each package, subpath, command and export that a checkout offers. */
export function surfaceOf(root: string): Set<string> {
  const surface = new Set<string>();
  for (const folder of ['internal', 'packages'].flatMap((top) => [...packageFolders(join(root, top))])) {
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const { name, exports = {}, bin = {} } = manifest;
    if (manifest.private) continue;
    surface.add(`the package ${name}`);
    for (const subpath of Object.keys(exports)) surface.add(`the subpath "${subpath}" of ${name}`);
    for (const command of Object.keys(bin)) surface.add(`the command ${command} of ${name}`);
  }
  for (const [entry, names] of exportedNames(root)) {
    for (const name of names) surface.add(`the export ${name} of ${entry}`);
  }
  return surface;
}
