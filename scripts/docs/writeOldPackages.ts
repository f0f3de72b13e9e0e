// Rewrites the tables of docs/old-packages.md from the data of dashlet-migrate.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../run.js';
import { ROOT } from '../workspace/packages.js';
import { withTables } from './oldPackages.js';

const page = join(ROOT, 'docs', 'old-packages.md');
writeFileSync(page, withTables(readFileSync(page, 'utf8')));
await run('oxfmt', [page], { cwd: ROOT });
