import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { importedPackages, specifiersIn } from './imports.js';
import { readDoc } from './jsdoc.js';
import { sourceFiles, typeScriptIn, type Package } from './packages.js';

const ALLOWED_FILES = [
  'package.json',
  'src',
  'CHANGELOG.md',
  'README.md',
  'LICENSE',
  'index.js',
  'dist',
  'node_modules',
];

function* layerFaults(pkg: Package, byName: Map<string, Package>): Generator<string> {
  for (const name of importedPackages(pkg)) {
    // A chain needs every method. The library has a `chain` of its own, so this makes no cycle.
    if (name === 'dashlet' && pkg.name === 'dashlet.chain') continue;
    const target = byName.get(name);
    if (!target) yield `imports ${name}, which is neither a method nor an internal package`;
    else if (pkg.kind === 'internal' && target.kind === 'method') yield `is internal but imports ${name}`;
  }
  for (const file of sourceFiles(pkg)) {
    for (const specifier of specifiersIn(readFileSync(file, 'utf8'))) {
      const isOutside = !resolve(dirname(file), specifier).startsWith(join(pkg.directory, 'src') + sep);
      if (specifier.startsWith('.') && isOutside) yield `reaches outside its src folder, to ${specifier}`;
    }
  }
}

function* layoutFaults(pkg: Package): Generator<string> {
  for (const file of readdirSync(pkg.directory)) {
    if (!file.startsWith('.') && !ALLOWED_FILES.includes(file)) yield `holds ${file}, which no package needs`;
  }
  const { summary, examples } = readDoc(pkg);
  if (summary === '') yield 'has no JSDoc';
  if (pkg.kind === 'internal') return;
  if (examples.length === 0) yield 'has no @example';
  if (!existsSync(pkg.entry.replace(/\.ts$/, '.test.ts'))) yield `has no ${pkg.id}.test.ts`;
}

function cycleFaults(packages: Package[]): string[] {
  const imports = new Map(packages.map((pkg) => [pkg.name, importedPackages(pkg)]));
  const finished = new Set<string>();
  const faults: string[] = [];
  const visit = (name: string, trail: string[]): void => {
    if (trail.includes(name)) {
      faults.push(`import cycle: ${[...trail.slice(trail.indexOf(name)), name].join(' → ')}`);
    } else if (!finished.has(name)) {
      for (const next of imports.get(name) ?? []) visit(next, [...trail, name]);
      finished.add(name);
    }
  };
  for (const { name } of packages) visit(name, []);
  return faults;
}

/** Describes each import from tests/ by a script or a benchmark. What they share with tests belongs in scripts/. */
export function findTestImports(root: string): string[] {
  return ['scripts', 'bench']
    .map((folder) => join(root, folder))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => typeScriptIn(folder))
    .flatMap((file) =>
      specifiersIn(readFileSync(file, 'utf8'))
        .filter((specifier) => resolve(dirname(file), specifier).startsWith(join(root, 'tests') + sep))
        .map((specifier) => `${relative(root, file)} imports ${specifier}, which is for tests alone`),
    );
}

/** Describes each place where packages break the workspace's layering or layout. */
export function findFaults(packages: Package[]): string[] {
  const byName = new Map(packages.map((pkg) => [pkg.name, pkg]));
  const faults = packages.flatMap((pkg) =>
    [...layerFaults(pkg, byName), ...layoutFaults(pkg)].map((fault) => `${pkg.name} ${fault}`),
  );
  return [...faults, ...cycleFaults(packages)];
}
