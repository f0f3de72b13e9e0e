// Other runtimes come from npm packages that carry their binaries. They are installed when a test needs them, and
// are no dependencies of the workspace: set-up stays quick, and works on platforms that have no such package.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from './registry/project.js';
import { run } from './run.js';
import { ROOT } from './workspace/packages.js';

const { arch, platform } = process;
const isWindows = platform === 'win32';
const nodePrefix = platform === 'darwin' && arch === 'arm64' ? 'node-bin' : 'node';
const nodePackage = `${nodePrefix}-${isWindows ? 'win' : platform}-${arch}`;
const bunPackage = `@oven/bun-${isWindows ? 'windows' : platform}-${arch === 'arm64' ? 'aarch64' : arch}`;

export const RUNTIMES = [
  { program: 'node', version: '20.19.0', packageName: nodePackage },
  { program: 'node', version: '24.18.1', packageName: nodePackage },
  { program: 'bun', version: '1.5.0', packageName: bunPackage },
];

/** The path of a runtime's executable, which is kept in .cache. `undefined` if npm has none for this platform. */
export async function installRuntime({
  program,
  version,
  packageName,
}: (typeof RUNTIMES)[number]): Promise<string | undefined> {
  const directory = join(ROOT, '.cache', 'runtimes', `${program}-${version}`);
  const executable = join(
    directory,
    'node_modules',
    packageName,
    'bin',
    isWindows ? `${program}.exe` : program,
  );
  // npm writes this last, so an install that was cut short is done again.
  const record = join(directory, 'node_modules', '.package-lock.json');
  if (existsSync(executable) && existsSync(record)) return executable;

  const manifest = { private: true, optionalDependencies: { [packageName]: version } };
  writeFiles(directory, { 'package.json': JSON.stringify(manifest) });
  const flags = ['--ignore-scripts', '--no-package-lock', '--no-audit', '--no-fund'];
  await run('npm', ['install', '--prefix', directory, ...flags], { cwd: directory });
  return existsSync(executable) ? executable : undefined;
}
