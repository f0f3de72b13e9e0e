// Rewrites the committed pages that are derived from the sources. With --check it writes nothing and fails on drift.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { main } from '../run.js';
import { DIFFERENCES } from '../differences/index.js';
import { differencesPage } from './differencesPage.js';
import { formatted } from './format.js';
import { methodsPage } from './methodsPage.js';
import { oldPackagesPage } from './oldPackagesPage.js';
import { DOCS } from './places.js';

const NOTICE = '<!-- Written by "npm run sync:docs". -->';

await main(async () => {
  const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
  const pages = {
    'methods.md': methodsPage(),
    'differences.md': differencesPage(DIFFERENCES),
    'old-packages.md': oldPackagesPage(),
  };
  const stale: string[] = [];
  for (const [name, text] of Object.entries(pages)) {
    const file = join(DOCS, name);
    const content = await formatted(name, `${NOTICE}\n\n${text}`);
    if (existsSync(file) && readFileSync(file, 'utf8') === content) continue;
    if (check) stale.push(`docs/${name} is out of date: run "npm run sync:docs"`);
    else writeFileSync(file, content);
  }
  if (stale.length > 0) throw new Error(stale.join('\n'));
});
