import { build } from 'esbuild';
import type { StandIn } from '../workspace/standIns.js';
import { SETTINGS } from './compile.js';
import { layoutOf } from './layout.js';

/** The source files that a stand-in is built from, as paths from the root of the checkout. */
export async function sourcesOf(standIn: StandIn): Promise<Set<string>> {
  const described = JSON.stringify([...layoutOf(standIn).files.values()]);
  const modules = new Set(described.match(/\.\/packages\/[\w/-]+\.ts|dashlet\.[a-z]+/g));
  const { metafile } = await build({
    ...SETTINGS,
    stdin: {
      contents: Array.from(modules, (module) => `import '${module}';`).join(''),
      resolveDir: SETTINGS.absWorkingDir,
    },
    tsconfig: 'tsconfig.json',
    metafile: true,
  });
  return new Set(Object.keys(metafile.inputs));
}
