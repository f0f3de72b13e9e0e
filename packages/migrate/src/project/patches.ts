import { join, posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { isData, textOf } from '../files/data.js';
import { isOriginal } from '../names.js';
import type { Project } from './project.js';

/** The patched package, in `lodash.get+4.4.2.patch`, `table++lodash.get+4.4.2+001+why.patch` or `lodash:4.0.0.patch`. */
const PATCHED = /(?:^|\+\+|=>)([\w.-]+)[+:]\d/;

/** The file of each patch that patch-package applies to an original, by the package's name. No lockfile records these. */
export function findPatches({ root, manifests }: Project): Map<string, string> {
  const patches = new Map<string, string>();
  for (const [folder, { data }] of manifests) {
    const scripts = Object.values(isData(data.scripts) ? data.scripts : {})
      .map(textOf)
      .join('\n');
    const named = [...scripts.matchAll(/--patch-dir[= ]+(?:"([^"]+)"|'([^']+)'|([^\s;&|]+))/g)];
    for (const directory of ['patches', ...named.map((match) => match[1] ?? match[2] ?? match[3])]) {
      for (const file of globSync('**/*.patch', { cwd: join(root, folder, directory) }).sort()) {
        const name = PATCHED.exec(posix.basename(file))?.[1];
        if (name && isOriginal(name)) patches.set(name, posix.join(folder, directory, file));
      }
    }
  }
  return patches;
}
