// npm runs this on every install in the checkout, and also when another project installs the repository from git.
// Only that project needs a build: the root manifest's "exports" lead it to the built library.
import { existsSync, readdirSync, realpathSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { ROOT } from './workspace/packages.js';

const startedIn = process.env.INIT_CWD;
const isOwnInstall =
  !startedIn || !existsSync(startedIn) || join(realpathSync(startedIn), sep).startsWith(ROOT);

if (!isOwnInstall) {
  await import('./build.js');
  // A resolver that ignores "exports" looks for `dashlet/get` at the root.
  for (const file of readdirSync(join(ROOT, 'packages', 'dashlet')).filter((name) => name.endsWith('.js'))) {
    writeFileSync(join(ROOT, file), `module.exports = require('./packages/dashlet/${file}');\n`);
  }
}
