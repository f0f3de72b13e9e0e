import { run } from '../run.js';

const USAGE = 'Usage: npm run release -- --registry <url> [--provenance]';

/** What `changeset version` writes or deletes, and so leaves behind when publishing is cut short. */
const RELEASE_FILE = /^\.changeset\/.*\.md$|\/(package\.json|CHANGELOG\.md)$/;

/** The registry given on the command line. A publish cannot be undone, so no setting stands in for it. */
export function namedRegistry(argument: string | undefined): string {
  if (!argument) throw new Error(`Nothing was published: no registry was named.\n${USAGE}`);
  if (!/^https?:\/\//.test(argument) || !URL.canParse(argument)) {
    throw new Error(`Nothing was published: "${argument}" is not an http or https URL.\n${USAGE}`);
  }
  return argument.endsWith('/') ? argument : `${argument}/`;
}

/** The files that differ from the last commit, apart from those that a release changes itself. */
export async function uncommittedWork(root: string): Promise<string[]> {
  const args = ['status', '--porcelain', '-z', '--no-renames', '--untracked-files=all'];
  const entries = (await run('git', args, { cwd: root })).split('\0').filter(Boolean);
  return entries.map((entry) => entry.slice('XY '.length)).filter((file) => !RELEASE_FILE.test(file));
}
