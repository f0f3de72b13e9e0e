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
  const { summary, keywords } = readDoc(pkg);
  return {
    name: pkg.name,
    version: currentVersion(pkg),
    description: summary,
    keywords: [...new Set(['dashlet', pkg.category, pkg.id, ...keywords])],
    license: 'MIT',
    type: 'commonjs',
    sideEffects: false,
    // There is no "module" field: bundlers that predate "exports" would hand it to `require`.
    main: './index.js',
    types: `./dist/${types}.d.cts`,
    exports: {
      '.': {
        // Metro claims both conditions for every import, and takes the first.
        require: { types: `./dist/${types}.d.cts`, default: './index.js' },
        import: { types: `./dist/${types}.d.ts`, default: './dist/index.js' },
      },
      // A program may name the file of the lodash.* package that this one replaces.
      ...(pkg.kind === 'method' && { './index': './index.js', './index.js': './index.js' }),
      './package.json': './package.json',
    },
    files: ['index.js', 'dist'],
    ...(dependencies.length > 0 && { dependencies: Object.fromEntries(dependencies) }),
  };
}
