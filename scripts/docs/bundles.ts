// Bundles of the built packages: one for each method, to weigh it, and one of all, to run the site's examples.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { MINIFIED, weigh, type Size } from '../budgets/sizes.js';
import { findLibrary } from '../workspace/library.js';
import { listPackages, type Package } from '../workspace/packages.js';
import { DOCS } from './places.js';

function builtFile({ directory }: Package): string {
  return join(directory, 'dist', 'index.js');
}

/** Options under which each package name leads to its build, and never to its source. */
function bundling(): BuildOptions {
  const alias = Object.fromEntries(listPackages().map((pkg) => [pkg.name, builtFile(pkg)]));
  const library = findLibrary();
  if (library) alias[library.name] = join(library.directory, 'dist', 'library', 'index.js');
  const unbuilt = Object.keys(alias).find((name) => !existsSync(alias[name]));
  if (unbuilt) throw new Error(`${unbuilt} is not built: run "npm run build" first`);
  return { alias, bundle: true, format: 'esm', tsconfigRaw: {}, logLevel: 'error' };
}

/** The bytes of each method with all that it imports, by its name. */
export async function measureSizes(methods: Package[]): Promise<Record<string, Size>> {
  const { outputFiles } = await build({
    ...bundling(),
    ...MINIFIED,
    entryPoints: Object.fromEntries(methods.map((method) => [method.id, builtFile(method)])),
    outdir: 'unwritten',
  });
  return Object.fromEntries(
    outputFiles.map(({ path, contents }) => [basename(path, '.js'), weigh(contents)]),
  );
}

/** Writes the script of the worker that runs examples. Names are kept, since results and errors show them. */
export async function bundleWorker(methods: Package[], outfile: string): Promise<void> {
  const contents = [
    `import { serve } from './worker.js';`,
    ...methods.map(({ id, name }) => `import { ${id} } from '${name}';`),
    `serve({ ${methods.map(({ id }) => id).join(', ')} });`,
  ].join('\n');
  await build({
    ...bundling(),
    stdin: { contents, resolveDir: join(DOCS, '.vitepress', 'playground') },
    minifyWhitespace: true,
    outfile,
  });
}
