// Bundles a file of the project in the current folder: node bundle.cjs <tool> <entry> <output>
const { writeFileSync } = require('node:fs');
const { basename, dirname, join, resolve } = require('node:path');
const { promisify } = require('node:util');

const [tool, ...files] = process.argv.slice(2);
const [entry, output] = files.map((file) => resolve(file));

async function webpack(name) {
  const stats = await promisify(require(name))({
    mode: 'production',
    optimization: { minimize: false },
    performance: false,
    entry,
    output: { path: dirname(output), filename: basename(output) },
  });
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'));
}

async function browserify() {
  const bundler = require('browserify')(entry);
  writeFileSync(output, await promisify(bundler.bundle).call(bundler));
}

/** With the settings that React Native gives it. The project's Babel settings apply. */
async function metro(readsExports) {
  const { getDefaultConfig, mergeConfig } = require('metro-config');
  const { FileStore } = require('metro-cache');
  const config = mergeConfig(await getDefaultConfig(process.cwd()), {
    watchFolders: ['metro-runtime', 'buffer', 'base64-js', 'ieee754'].map((name) =>
      join(__dirname, 'node_modules', name),
    ),
    cacheStores: [new FileStore({ root: resolve('.metro-cache') })],
    fileMapCacheDirectory: process.cwd(),
    maxWorkers: 1,
    reporter: { update() {} },
    resolver: {
      nodeModulesPaths: [join(__dirname, 'node_modules')],
      resolverMainFields: ['react-native', 'browser', 'main'],
      unstable_conditionNames: ['require', 'import', 'react-native'],
      unstable_enablePackageExports: readsExports,
      useWatchman: false,
    },
  });
  config.watchFolders.push(process.cwd());
  const { code } = await require('metro').runBuild(config, { entry, platform: 'android', minify: false });
  writeFileSync(output, code);
}

async function vite() {
  const { build } = await import('vite');
  const lib = { entry, formats: ['cjs'], fileName: () => basename(output) };
  const settings = { lib, outDir: dirname(output), emptyOutDir: false, minify: false };
  await build({ configFile: false, logLevel: 'error', build: settings });
}

/** Bundles nothing: it turns imports of the whole of lodash into imports of its files. */
async function babelPluginLodash() {
  const settings = { configFile: false, plugins: [require.resolve('babel-plugin-lodash')] };
  writeFileSync(output, (await require('@babel/core').transformFileAsync(entry, settings)).code);
}

const TOOLS = {
  webpack: () => webpack('webpack'),
  'webpack 5': () => webpack('webpack-5'),
  vite,
  'babel-plugin-lodash': babelPluginLodash,
  browserify,
  metro: () => metro(false),
  'metro with exports': () => metro(true),
};

void TOOLS[tool]();
