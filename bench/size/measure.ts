import { relative } from 'node:path';
import { build } from 'esbuild';
import { MINIFIED } from '../../scripts/budgets/sizes.js';
import { TOP_30 } from '../data/ranking.js';
import { installLodashPackages, lodashPackage, ourPackage } from '../support/install.js';

export interface Sizes {
  dashlet: number;
  esToolkit: number;
  /** Known only for the 30 most downloaded methods. */
  lodashPackages?: number;
}

export interface SizeResult {
  each: Record<string, Sizes>;
  together: Sizes;
  /** The bytes that each of our packages adds to the bundle of all the methods. */
  parts: Record<string, number>;
}

async function bundle(
  project: string,
  lines: string[],
): Promise<{ bytes: number; parts: Record<string, number> }> {
  const stdin = { contents: lines.join('\n'), resolveDir: project };
  const { metafile } = await build({ ...MINIFIED, stdin, metafile: true, absWorkingDir: project });
  const [{ bytes, inputs }] = Object.values(metafile.outputs);
  const parts = Object.entries(inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([file, { bytesInOutput }]) => [
      relative('node_modules', file).replace(/.dist.index\.js$/, ''),
      bytesInOutput,
    ]);
  return { bytes, parts: Object.fromEntries(parts) };
}

/** Bundles the methods from each library, one by one and together. */
export async function measureSizes(project: string, methods: readonly string[]): Promise<SizeResult> {
  const lodashProject = await installLodashPackages();
  const measure = async (names: readonly string[]): Promise<[Sizes, SizeResult['parts']]> => {
    const [ours, esToolkit, lodashPackages] = await Promise.all([
      bundle(
        project,
        names.map((name) => `export { ${name} } from '${ourPackage(name)}';`),
      ),
      bundle(
        project,
        names.map((name) => `export { ${name} } from 'es-toolkit/compat';`),
      ),
      names.every((name) => TOP_30.includes(name))
        ? bundle(
            lodashProject,
            names.map((name) => `export { default as ${name} } from '${lodashPackage(name)}';`),
          )
        : undefined,
    ]);
    return [
      { dashlet: ours.bytes, esToolkit: esToolkit.bytes, lodashPackages: lodashPackages?.bytes },
      ours.parts,
    ];
  };

  const sizes = await Promise.all(methods.map((method) => measure([method])));
  const each = Object.fromEntries(methods.map((method, at) => [method, sizes[at][0]]));
  const [together, parts] = await measure(methods);
  return { each, together, parts };
}
