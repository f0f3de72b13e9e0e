import { run } from './run.js';

/** Runs git in a folder, and gives its output without the last line break. */
export async function git(root: string, ...args: string[]): Promise<string> {
  return (await run('git', args, { cwd: root })).trim();
}

/** Runs a git command that lists paths. */
export async function gitPaths(root: string, command: string, ...args: string[]): Promise<string[]> {
  return (await git(root, command, '-z', ...args)).split('\0').filter(Boolean);
}
