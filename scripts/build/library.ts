import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { OWN_METHODS, type Library } from '../workspace/library.js';
import { ROOT, sourceFiles, type Package } from '../workspace/packages.js';
import { hasNamedExport } from './commonjs.js';
import { copyPackage, placesIn, replaceSpecifiers, specifierFor, write } from './copies.js';
import { emittedDeclarations } from './declarations.js';
import { commonJsTypes, nodeModule, ownMethodFiles } from './facades.js';
import { lowered, withConstants } from './syntax.js';

const SETTINGS = { bundle: true, target: 'es2020', platform: 'neutral', logLevel: 'silent' } as const;

/** Leaves every import in place but that of the manifest, from which the version is taken. */
const keepImports: Plugin = {
  name: 'keep-imports',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ kind, path }) =>
      kind === 'entry-point' || path.endsWith('.json') ? undefined : { external: true },
    );
  },
};

/**
 * The CommonJS types of `bind` and `toString` have no named export, which the library's own types import. This
 * writes types that have one, and gives `places` with those in their stead.
 */
function withNamedTypes(places: Map<string, string>, packages: Package[]): Map<string, string> {
  const typePlaces = new Map(places);
  for (const { name } of packages.filter(({ kind, id }) => kind === 'method' && !hasNamedExport(id))) {
    const esm = readFileSync(`${places.get(name)}.d.ts`, 'utf8');
    typePlaces.set(name, `${places.get(name)}.named`);
    write(
      `${typePlaces.get(name)}.d.cts`,
      replaceSpecifiers(esm, (specifier) => specifier.replace(/\.js$/, '.cjs')),
    );
  }
  return typePlaces;
}

/** Writes the library's own source to `dist/library`, a module for each file. */
async function buildModules(library: Library, packages: Package[]): Promise<void> {
  const places = new Map(Array.from(placesIn(library, packages), ([name, { stem }]) => [name, stem]));
  const placesFor = { '.js': places, '.cjs': withNamedTypes(places, packages) };
  const outbase = join(library.directory, 'src');
  const outdir = join(library.directory, 'dist', 'library');
  const sources = sourceFiles(library);
  const link = (file: string, code: string, extension: '.js' | '.cjs'): void => {
    const linked = replaceSpecifiers(code, (specifier) => {
      if (specifier.startsWith('.')) return specifier.replace(/\.js$/, extension);
      if (!places.has(specifier)) throw new Error(`${library.name} cannot import ${specifier}`);
      return specifierFor(placesFor[extension].get(specifier) + extension, file);
    });
    write(file, linked);
  };

  const { outputFiles } = await build({
    ...SETTINGS,
    entryPoints: sources,
    outbase,
    outdir,
    format: 'esm',
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    plugins: [keepImports],
    write: false,
  });
  for (const { path, text } of outputFiles) link(path, text, '.js');
  for (const source of sources) {
    const stem = join(outdir, relative(outbase, source)).replace(/\.ts$/, '');
    const declarations = emittedDeclarations(source);
    link(`${stem}.d.ts`, declarations, '.js');
    link(`${stem}.d.cts`, declarations, '.cjs');
  }
}

/** Bundles the module at `library/<source>` as the CommonJS file `<name>.js`, whose export is its `_`, and gives that a Node module and types. */
async function buildBundle({ directory }: Library, name: string, source: string): Promise<void> {
  const dist = join(directory, 'dist');
  const module = `./library/${source}`;
  const options = { ...SETTINGS, absWorkingDir: dist, tsconfigRaw: {} };
  const [{ metafile }, { outputFiles }] = await Promise.all([
    build({ ...options, entryPoints: [`${module}.js`], format: 'esm', metafile: true, write: false }),
    build({
      ...options,
      stdin: {
        contents: `import _ from '${module}.js';\nmodule.exports = _;`,
        resolveDir: dist,
      },
      format: 'cjs',
      banner: { js: '"use strict";' },
      write: false,
    }),
  ]);
  const [{ exports }] = Object.values(metafile.outputs);
  write(join(directory, `${name}.js`), await lowered(withConstants(outputFiles[0].text)));
  write(join(dist, `${name}.js`), nodeModule(name, exports));
  write(
    join(dist, `${name}.d.cts`),
    commonJsTypes(module, readFileSync(join(dist, `${module}.d.cts`), 'utf8')),
  );
}

/** Builds `dashlet` from its own source and from copies of the packages, which must be built already. */
export async function buildLibrary(library: Library, packages: Package[]): Promise<void> {
  const places = placesIn(library, packages);
  for (const pkg of packages) copyPackage(pkg, places);
  await buildModules(library, packages);
  await Promise.all([
    buildBundle(library, 'index', 'index'),
    library.entries.has('dashlet/underscore') && buildBundle(library, 'underscore', 'underscore/index'),
  ]);
  for (const id of OWN_METHODS) {
    for (const [file, content] of ownMethodFiles(id)) write(join(library.directory, file), content);
  }
}
