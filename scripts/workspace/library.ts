import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readDoc } from './jsdoc.js';
import { currentVersion } from './manifest.js';
import { ROOT, type Package } from './packages.js';

/** `dashlet`, the package that holds a copy of every other. */
export interface Library {
  name: string;
  directory: string;
  /** Each import name that gives a `_`, and the absolute path of its source. */
  entries: Map<string, string>;
}

/** The methods of which the library has its own version, tied to its `_`. */
export const OWN_METHODS: readonly string[] = ['chain', 'mixin'];

/** The library, unless the workspace has none. */
export function findLibrary(root: string = ROOT): Library | undefined {
  const directory = join(root, 'packages', 'dashlet');
  const entries: [string, string][] = [
    ['dashlet', join(directory, 'src', 'index.ts')],
    ['dashlet/underscore', join(directory, 'src', 'underscore', 'index.ts')],
  ];
  if (!existsSync(entries[0][1])) return undefined;
  return { name: 'dashlet', directory, entries: new Map(entries.filter(([, file]) => existsSync(file))) };
}

/** The methods that the library takes as they are, in the order of their names. */
export function copiedMethods(packages: Package[]): Package[] {
  return packages
    .filter(({ kind, id }) => kind === 'method' && !OWN_METHODS.includes(id))
    .sort((a, b) => (a.id < b.id ? -1 : 1));
}

/** The source of `methods.ts`. */
export function methodListOf(packages: Package[]): string {
  const lines = copiedMethods(packages).map(({ id, name }) => `export { ${id} } from '${name}';\n`);
  return `// Written by "npm run sync".\n${lines.join('')}`;
}

/** The fields of a manifest that lead to the built library, whose own folder is `folder`. */
export function entryFieldsOf(folder: string): object {
  const dist = `${folder}/dist`;
  // Bundlers get separate modules, which they can drop. Node gets one bundle, and so one `_`, for both formats.
  const withState = (name: string, source: string): object => ({
    require: { types: `${dist}/${name}.d.cts`, default: `${folder}/${name}.js` },
    import: {
      types: `${dist}/library/${source}.d.ts`,
      module: `${dist}/library/${source}.js`,
      node: `${dist}/${name}.js`,
      default: `${dist}/library/${source}.js`,
    },
  });
  const method = {
    require: { types: `${dist}/methods/*.d.cts`, default: `${folder}/*.js` },
    import: { types: `${dist}/methods/*.d.ts`, default: `${dist}/methods/*.js` },
  };
  const stateful = [
    ['index', 'index'],
    ['underscore', 'underscore/index'],
    ...OWN_METHODS.map((id) => [id, id]),
  ];
  const subpaths = stateful.flatMap(([name, source]) =>
    [name, `${name}.js`].map((subpath) => ({ subpath, name, source })),
  );
  return {
    main: `${folder}/index.js`,
    types: `${dist}/index.d.cts`,
    exports: {
      '.': withState('index', 'index'),
      ...Object.fromEntries(
        subpaths.map(({ subpath, name, source }) => [`./${subpath}`, withState(name, source)]),
      ),
      './package.json': './package.json',
      './*.js': method,
      './*': method,
      './dist/*': null,
      './internal/*': null,
    },
    // For the "node10" resolution, which does not read "exports".
    typesVersions: {
      '*': {
        ...Object.fromEntries(subpaths.map(({ subpath, name }) => [subpath, [`${dist}/${name}.d.cts`]])),
        '*.js': [`${dist}/methods/*.d.cts`],
        '*': [`${dist}/methods/*.d.cts`, './*'],
      },
    },
  };
}

/** The manifest that the library should have. It has no dependencies, since the build copies them in. */
export function libraryManifestOf({ name, directory }: Library): object {
  return {
    name,
    version: currentVersion({ directory }),
    description: readDoc({ kind: 'internal', id: name, entry: join(directory, 'src', 'index.ts') }).summary,
    keywords: ['dashlet', 'lodash', 'underscore', 'utilities'],
    license: 'MIT',
    type: 'commonjs',
    sideEffects: false,
    ...entryFieldsOf('.'),
    files: ['*.js', 'internal', 'dist'],
  };
}
