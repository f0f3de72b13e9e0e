import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { build, type Options } from 'tsup';
import { ROOT, type Package } from '../workspace/packages.js';
import { toCommonJs } from './commonjs.js';
import { lowered, withConstants } from './syntax.js';

type Plugin = NonNullable<Options['esbuildPlugins']>[number];

/** Gives each method a default export, so that its source needs only the named one. */
function defaultExports(packages: Package[]): Plugin {
  const methods = new Map(
    packages.filter(({ kind }) => kind === 'method').map(({ entry, id }) => [entry, id]),
  );
  return {
    name: 'default-exports',
    setup(bundler) {
      bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const id = methods.get(path);
        if (id === undefined) return undefined;
        const contents = `${readFileSync(path, 'utf8')}\nexport { ${id} as default };\n`;
        return { contents, loader: 'ts', resolveDir: dirname(path) };
      });
    },
  };
}

/** Writes `dist/index.js`, the ES module, and `index.js`, the CommonJS one, for every package, in one run of the bundler. */
export async function buildJavaScript(packages: Package[]): Promise<void> {
  const outputOf = (pkg: Package): string => join(pkg.directory, 'dist', 'index');
  await build({
    entry: Object.fromEntries(packages.map((pkg) => [relative(ROOT, outputOf(pkg)), pkg.entry])),
    outDir: ROOT,
    format: 'esm',
    target: 'es2020',
    platform: 'neutral',
    splitting: false,
    external: [/^@dashlet\//, /^dashlet(\.|$)/],
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    esbuildPlugins: [defaultExports(packages)],
    config: false,
    silent: true,
  });
  await Promise.all(
    packages.map(async (pkg) => {
      const esm = withConstants(readFileSync(`${outputOf(pkg)}.js`, 'utf8'));
      writeFileSync(`${outputOf(pkg)}.js`, esm);
      writeFileSync(join(pkg.directory, 'index.js'), await lowered(toCommonJs(pkg, esm)));
    }),
  );
}
