import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type BuildOptions } from 'esbuild';
import { commandOf, readManifest } from './manifests.js';

/** How every size is taken. The checkout's tsconfig is kept out, since it leads package names to sources. */
export const MINIFIED = {
  bundle: true,
  minify: true,
  format: 'esm',
  legalComments: 'none',
  write: false,
  tsconfigRaw: {},
  logLevel: 'silent',
} satisfies BuildOptions;

export interface Size {
  minified: number;
  gzipped: number;
}

export function weigh(bundle: Uint8Array): Size {
  return { minified: bundle.length, gzipped: gzipSync(bundle).length };
}

async function sizesOf(files: string[], options: BuildOptions): Promise<number[]> {
  const entryPoints = files.map((file, index) => ({ in: file, out: `${index}` }));
  const { outputFiles } = await build({ ...options, ...MINIFIED, entryPoints, outdir: 'unwritten' });
  const sizes: number[] = [];
  for (const { path, contents } of outputFiles) sizes[Number(basename(path, '.js'))] = contents.length;
  return sizes;
}

/** The minified bytes of each package installed in a project: with its dependencies, or for a command, without. */
export async function packageSizes(project: string, names: string[]): Promise<Record<string, number>> {
  const packages = names.map((name) => {
    const directory = join(project, 'node_modules', name);
    const manifest = readManifest(directory);
    const command = commandOf(manifest);
    const entry = command ?? manifest.exports?.['.']?.import?.default ?? manifest.main;
    if (entry === undefined) throw new Error(`${name} has neither a command nor a module to measure`);
    return { name, file: join(directory, entry), isCommand: command !== undefined };
  });
  const measure = async (isCommand: boolean, options: BuildOptions): Promise<[string, number][]> => {
    const group = packages.filter((pkg) => pkg.isCommand === isCommand);
    const sizes = await sizesOf(
      group.map(({ file }) => file),
      options,
    );
    return group.map(({ name }, index) => [name, sizes[index]]);
  };
  return Object.fromEntries([
    ...(await measure(false, {})),
    ...(await measure(true, { platform: 'node', packages: 'external' })),
  ]);
}
