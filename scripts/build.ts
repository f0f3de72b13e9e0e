// Builds every package: JavaScript, declarations, README and licence.
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildDeclarations } from './build/declarations.js';
import { buildJavaScript } from './build/javascript.js';
import { readmeOf } from './build/readme.js';
import { listPackages, ROOT } from './workspace/packages.js';

const packages = listPackages();

for (const pkg of packages) {
  rmSync(join(pkg.directory, 'dist'), { recursive: true, force: true });
  writeFileSync(join(pkg.directory, 'README.md'), readmeOf(pkg));
  copyFileSync(join(ROOT, 'LICENSE'), join(pkg.directory, 'LICENSE'));
}
await Promise.all([buildDeclarations(packages), buildJavaScript(packages)]);

console.log(`Built ${packages.length} packages`);
