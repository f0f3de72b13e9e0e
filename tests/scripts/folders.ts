import { cpSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { x } from 'tinyexec';
import { onTestFinished } from 'vitest';
import { writeFiles } from '../../scripts/registry/project.js';
import { run } from '../../scripts/run.js';
import { ROOT } from '../../scripts/workspace/packages.js';

/** A folder of the given files, which is removed when the test ends. */
export function temporaryFolder(files: Record<string, string> = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'dashlet-test-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  writeFiles(root, files);
  return root;
}

/** A temporary folder with a copy of our scripts, which take it for the checkout. */
export function temporaryWorkspace(files: Record<string, string> = {}) {
  const root = temporaryFolder({ 'package.json': '{ "type": "module" }', ...files });
  cpSync(join(ROOT, 'scripts'), join(root, 'scripts'), { recursive: true });
  // The scripts import some tables from these sources.
  const tables = join('packages', 'stand-ins', 'lodash', 'src');
  cpSync(join(ROOT, tables), join(root, tables), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(root, 'node_modules'), 'junction');
  return root;
}

export async function runScript(
  root: string,
  script: string,
  args: string[] = [],
  env: NodeJS.ProcessEnv = {},
) {
  const command = ['--import', 'tsx', `scripts/${script}.ts`, ...args];
  const { exitCode, stdout, stderr } = await x(process.execPath, command, {
    nodeOptions: { cwd: root, env },
  });
  return { exitCode, stdout, stderr };
}

/** Runs git with none of the user's settings, hooks or signing, and on no repository but the folder's own. */
export function git(root: string, ...args: string[]) {
  const env = {
    GIT_CONFIG_GLOBAL: join(root, '.no-gitconfig'),
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_DIR: undefined,
    GIT_INDEX_FILE: undefined,
  };
  const settings = ['user.name=test', 'user.email=', 'gc.auto=0'].flatMap((setting) => ['-c', setting]);
  return run('git', [...settings, ...args], { cwd: root, env });
}

/** Commits all that a folder holds, making it a repository if it is not one. */
export async function commitAll(root: string) {
  await git(root, 'init', '--initial-branch=main');
  await git(root, 'add', '--all');
  await git(root, 'commit', '--quiet', '--allow-empty', '--message=Change');
}
