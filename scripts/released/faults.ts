import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../run.js';
import { ROOT } from '../workspace/packages.js';
import { sourcePaths, surfaceOf } from './surface.js';

/** What the compiler says of a release's methods, when the internals that they import are those in `root`. */
async function compilerErrors(release: string, root: string): Promise<string[]> {
  const released = Object.entries(sourcePaths(release));
  const internals = Object.entries(sourcePaths(root)).filter(([name]) => name.startsWith('@dashlet/'));
  const settings = {
    extends: './tsconfig.base.json',
    compilerOptions: {
      lib: ['es2020', 'dom'],
      noEmit: true,
      paths: Object.fromEntries([...released, ...internals]),
    },
    files: released.filter(([name]) => name.startsWith('dashlet.')).flatMap(([, files]) => files),
  };
  writeFileSync(join(release, 'tsconfig.mixed.json'), JSON.stringify(settings));
  const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
  return run(process.execPath, [tsc, '-p', 'tsconfig.mixed.json'], { cwd: release }).then(
    () => [],
    (error: Error) => [`its methods do not compile over today's internals: ${error.message}`],
  );
}

/** Describes each way in which the checkout at `root` breaks the one at `release`. */
export async function faultsSince(release: string, root: string): Promise<string[]> {
  const errors = compilerErrors(release, root);
  const today = surfaceOf(root);
  const gone = [...surfaceOf(release)].filter((part) => !today.has(part));
  return [...gone.map((part) => `${part} is gone`), ...(await errors)];
}
