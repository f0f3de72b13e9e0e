// Builds every package: JavaScript, declarations, README and licence.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildDeclarations } from './build/declarations.js';
import { buildJavaScript } from './build/javascript.js';
import { buildLibrary } from './build/library.js';
import { buildMigrate } from './build/migrate.js';
import { resetOutputs } from './build/outputs.js';
import { readmeOf } from './build/readme.js';
import { buildStandIn } from './standIns/build.js';
import { findLibrary } from './workspace/library.js';
import { listPackages } from './workspace/packages.js';
import { listStandIns } from './workspace/standIns.js';

const packages = listPackages();

for (const pkg of packages) {
  resetOutputs(pkg.directory);
  writeFileSync(join(pkg.directory, 'README.md'), readmeOf(pkg, packages));
}
await Promise.all([buildDeclarations(packages), buildJavaScript(packages)]);

const library = findLibrary();
if (library) {
  resetOutputs(library.directory);
  await buildLibrary(library, packages);
}

const standIns = listStandIns();
await Promise.all([buildMigrate(packages), ...standIns.map((standIn) => buildStandIn(standIn))]);

console.log(`Built ${packages.length + (library ? 1 : 0) + standIns.length} packages`);
