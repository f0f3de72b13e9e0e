import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { onTestFinished } from 'vitest';
import { runCommand } from '../../packages/migrate/src/command.js';
import { migrateFacts } from '../../scripts/build/migrate.js';
import { listPackages } from '../../scripts/workspace/packages.js';
import type { Tree } from '../../bench/data/lockfiles.js';

export const FACTS = { ...migrateFacts(listPackages()), version: '1.2.3' };

export const MANAGERS = ['npm', 'pnpm', 'yarn-classic', 'yarn-berry', 'bun'] as const;

/** One direct dependency to replace, and one indirect. */
export const SMALL: Tree = {
  workspaces: { '': { 'lodash.get': ['^4.4.0', '4.4.2'], signer: ['^9.0.0', '9.0.2'] } },
  packages: { 'signer@9.0.2': { 'lodash.once': ['^4.0.0', '4.1.1'] } },
};

/** A temporary project that goes when the test ends. */
export function projectOf(files: Record<string, string | Buffer>) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'dashlet-migrate-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  const run = (...args: string[]) => runCommand([root, ...args], FACTS);
  const report = (...args: string[]) => {
    const { stdout, stderr } = run('--json', ...args);
    if (stderr) throw new Error(stderr);
    return JSON.parse(stdout);
  };
  return {
    root,
    run,
    report,
    /** Runs the command on a folder inside the project. */
    at: (folder: string) => runCommand([join(root, folder)], FACTS),
    read: (path: string) => readFileSync(join(root, path), 'utf8'),
    /** `name@version` → status. */
    statuses: (...args: string[]) =>
      Object.fromEntries(
        report(...args).packages.map((each) => [`${each.name}@${each.version}`, each.status]),
      ),
    /** The path of each key that would be set. */
    changes: (...args: string[]) =>
      report(...args).changes.map(({ file, path }) => [file, ...path].join(' ')),
    /** The bytes of every file. */
    snapshot: () =>
      Object.fromEntries(
        readdirSync(root, { recursive: true, withFileTypes: true })
          .filter((entry) => entry.isFile())
          .map((entry) => join(entry.parentPath, entry.name))
          .map((path) => [relative(root, path), readFileSync(path, 'latin1')]),
      ),
  };
}
