import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { git } from '../git.js';
import { run } from '../run.js';

/** Released at 1.0.0 with no changelog, so the history alone does not show it. */
const FIRST_RELEASE = '2e83cbe290cd28369a505c54866bee7c88f7cae7';

/**
 * The first release and the latest, which is the last commit to write a changelog. Each release between them was
 * held to the one before it, so the latest has all that they had.
 */
export async function guardedReleases(root: string, first: string = FIRST_RELEASE): Promise<string[]> {
  const args = ['log', '-1', '--format=%H', `${first}..HEAD`, '--', ':(glob)*/**/CHANGELOG.md'];
  const latest = await git(root, ...args).catch((cause) => {
    throw new Error(
      `The first release, ${first.slice(0, 7)}, is not in this clone: run "git fetch --unshallow"`,
      {
        cause,
      },
    );
  });
  return latest ? [first, latest] : [first];
}

/** A folder with the files of a commit, which borrows the checkout's tools. It is kept in .cache. */
export async function checkOut(root: string, commit: string): Promise<string> {
  const cache = join(root, '.cache', 'released');
  const directory = join(cache, commit.slice(0, 12));
  if (existsSync(directory)) return directory;

  // The folder gets its name last, so that one which was cut short is never taken for whole.
  mkdirSync(cache, { recursive: true });
  const scratch = mkdtempSync(join(cache, 'partial-'));
  const options = { cwd: root, env: { GIT_INDEX_FILE: join(scratch, 'index') } };
  await run('git', ['read-tree', commit], options);
  await run('git', ['checkout-index', '--all', `--prefix=${scratch}/tree/`], options);
  symlinkSync(join(root, 'node_modules'), join(scratch, 'tree', 'node_modules'), 'junction');
  if (!existsSync(directory)) renameSync(join(scratch, 'tree'), directory);
  rmSync(scratch, { recursive: true });
  return directory;
}
