import { copyFileSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../workspace/packages.js';
import { write } from './copies.js';

/** Whether the build writes the code in this file or folder, at the root of a package. */
export function isOutput(name: string): boolean {
  return name === 'dist' || name === 'internal' || name.endsWith('.js');
}

/** Removes a package's last build, and writes the files that every build has. */
export function resetOutputs(directory: string): void {
  for (const name of readdirSync(directory).filter(isOutput))
    rmSync(join(directory, name), { recursive: true });
  copyFileSync(join(ROOT, 'LICENSE'), join(directory, 'LICENSE'));
  // Node and bundlers take both fields from the nearest manifest. The package's own is for its CommonJS files.
  write(join(directory, 'dist', 'package.json'), '{ "type": "module", "sideEffects": false }\n');
}
