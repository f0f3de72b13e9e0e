import { join } from 'node:path';
import type { Project } from '../../scripts/registry/project.js';
import { run } from '../../scripts/run.js';
import { ROOT } from '../../scripts/workspace/packages.js';

const FOLDER = join(ROOT, 'tests', 'toolchains');

export const toolPath = (path: string) => join(FOLDER, 'node_modules', path);

export function installTools() {
  return run('pnpm', ['install', '--frozen-lockfile'], { cwd: FOLDER });
}

/** Bundles a project's file with one of the tools in `bundle.cjs`, and gives the name of the bundle. */
export async function bundle(project: Project, tool: string, entry: string) {
  const output = `${entry}.${tool.replaceAll(' ', '-')}.cjs`;
  await project.run(process.execPath, join(FOLDER, 'bundle.cjs'), tool, entry, output);
  return output;
}

const HERMES_FOLDERS = {
  'linux-x64': 'linux64-bin',
  'darwin-x64': 'osx-bin',
  'darwin-arm64': 'osx-bin',
  'win32-x64': 'win64-bin',
};
const hermesFolder = HERMES_FOLDERS[`${process.platform}-${process.arch}`];

/** The executable of Hermes, if its package has one for this platform. */
export const HERMES: string | undefined =
  hermesFolder && toolPath(`hermes-engine-cli/${hermesFolder}/hermes`);
