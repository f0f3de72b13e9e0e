import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { importedPackages } from './imports.js';
import { readDoc } from './jsdoc.js';
import type { Package } from './packages.js';

/** The version in a package's manifest, or the first one if it has no manifest yet. */
export function currentVersion({ directory }: Pick<Package, 'directory'>): string {
  const file = join(directory, 'package.json');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).version : '1.0.0';
}

/** The manifest that a package should have. Only its version is taken from the one it has now. */
export function manifestOf(pkg: Package): object {
  const dependencies = importedPackages(pkg).map((name) => [name, 'workspace:^']);
  const types = pkg.kind === 'method' ? pkg.id : 'index';
  return {
    name: pkg.name,
    version: currentVersion(pkg),
    description: readDoc(pkg).summary,
    keywords: ['dashlet', pkg.category, pkg.id],
    license: 'MIT',
    type: 'module',
    sideEffects: false,
    // There is no "module" field: bundlers that predate "exports" would hand it to `require`.
    main: './dist/index.cjs',
    types: `./dist/${types}.d.cts`,
    exports: {
      '.': {
        import: { types: `./dist/${types}.d.ts`, default: './dist/index.js' },
        require: { types: `./dist/${types}.d.cts`, default: './dist/index.cjs' },
      },
      './package.json': './package.json',
    },
    files: ['dist'],
    ...(dependencies.length > 0 && { dependencies: Object.fromEntries(dependencies) }),
  };
}
