// Turns the workspace's sources into the code of a stand-in.
import { readFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { build, transform, type BuildOptions, type Plugin } from 'esbuild';
import { lowered } from '../build/syntax.js';
import { listPackages, ROOT, type Package } from '../workspace/packages.js';
import { moduleAt, type Bundle } from './files.js';

/** These keep their state on the global object, for all their copies to share. Each of the originals has its own. */
const SHARERS = /[/\\](templateSettings|uniqueId)[/\\]src[/\\](templateSettings|uniqueId)\.ts$/;

const ownState: Plugin = {
  name: 'own-state',
  setup(bundler) {
    bundler.onLoad({ filter: SHARERS }, ({ path }) => ({
      contents: `const globalThis = {};\n${readFileSync(path, 'utf8')}`,
      loader: 'ts',
    }));
  },
};

/** ES modules too are in ES2018 syntax, since webpack 4 is led to them. */
export const SETTINGS = {
  absWorkingDir: ROOT,
  bundle: true,
  format: 'esm',
  target: 'es2018',
  platform: 'neutral',
  write: false,
  logLevel: 'silent',
} satisfies BuildOptions;

export const packages: Map<string, Package> = new Map(listPackages().map((pkg) => [pkg.name, pkg]));

/** Keeps each import of a module, under the name that layouts give it. A package's own files are bundled. */
const keepModules: Plugin = {
  name: 'keep-modules',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ kind, path, importer }) => {
      if (kind === 'entry-point') return undefined;
      const source = relative(ROOT, importer).replaceAll('\\', '/');
      const isLoose = /^packages\/(dashlet|stand-ins)\//.test(source);
      return path.startsWith('.') && !isLoose ? undefined : { path: moduleAt(path, source), external: true };
    });
  },
};

/** The code of each of these modules, as an ES module. */
export async function compileModules(modules: string[]): Promise<string[]> {
  const { outputFiles } = await build({
    ...SETTINGS,
    entryPoints: modules.map((module, index) => ({
      in: packages.get(module)?.entry ?? module,
      out: `${index}`,
    })),
    outdir: 'unwritten',
    tsconfig: 'tsconfig.base.json',
    plugins: [keepModules, ownState],
  });
  const codes: string[] = [];
  for (const { path, text } of outputFiles) codes[Number(basename(path, '.js'))] = text;
  return codes;
}

/** The code of a bundle, before it is minified. */
export async function compileBundle({ entry, inject, before = '', after = '' }: Bundle): Promise<string> {
  const { outputFiles } = await build({
    ...SETTINGS,
    stdin: { contents: entry, resolveDir: ROOT },
    inject: inject === undefined ? [] : [join(ROOT, inject)],
    tsconfig: 'tsconfig.json',
    plugins: [ownState],
  });
  return lowered(before + outputFiles[0].text + after);
}

/** The files of a bundle: itself, and a source map if it has one. */
export async function bundleFiles(file: string, bundle: Bundle): Promise<[string, string][]> {
  const source = await compileBundle(bundle);
  if (!bundle.minify) return [[file, source]];
  const name = basename(file);
  const { code, map } = await transform(source, {
    minify: true,
    target: SETTINGS.target,
    sourcemap: bundle.hasMap ?? false,
    sourcesContent: false,
    sourcefile: name.replace(/[.-]min\./, '.'),
  });
  if (!bundle.hasMap) return [[file, code]];
  return [
    [file, `${code}//# sourceMappingURL=${name}.map\n`],
    [`${file}.map`, map],
  ];
}
