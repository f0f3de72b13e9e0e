import { cpSync, existsSync, mkdtempSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { openProject } from '../../../scripts/registry/project.js';
import type { Registry } from '../../../scripts/registry/start.js';
import { run } from '../../../scripts/run.js';
import { ROOT } from '../../../scripts/workspace/packages.js';
import { commitAll, git } from '../../scripts/folders.js';

/** A copy of the working tree, in a repository of its own, with no pending changesets. It borrows our tools. */
export async function copyCheckout(registry: Registry, { withHistory = false } = {}) {
  const directory = mkdtempSync(join(registry.directory, 'checkout-'));
  const listing = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: ROOT,
  });
  for (const file of listing.split('\0')) {
    const isWanted = file !== '' && !/^\.changeset\/.*\.md$/.test(file) && existsSync(join(ROOT, file));
    if (isWanted) cpSync(join(ROOT, file), join(directory, file));
  }
  symlinkSync(join(ROOT, 'node_modules'), join(directory, 'node_modules'), 'junction');
  if (withHistory) {
    await git(directory, 'init', '--initial-branch=main');
    await git(directory, 'fetch', '--quiet', ROOT, 'HEAD');
    await git(directory, 'reset', '--quiet', 'FETCH_HEAD');
  }
  await commitAll(directory);
  return openProject(registry, directory);
}
