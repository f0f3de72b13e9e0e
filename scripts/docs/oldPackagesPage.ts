import { COMPARISONS } from '../../packages/migrate/src/oldPackages/releases.js';
import { code, headingLink, joinBlocks, table } from './markdown.js';
import { OLD_PACKAGES } from './oldDifferences.js';

function versionsTable(): string {
  const methodsBy = new Map<string, string[]>();
  for (const [method, { compatible }] of Object.entries(COMPARISONS)) {
    for (const range of compatible) methodsBy.set(range, [...(methodsBy.get(range) ?? []), method]);
  }
  const ranges = [...methodsBy].sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }));
  return table(
    ['Versions', 'Packages'],
    ranges.map(([range, methods]) => [code(range), methods.join(', ')]),
  );
}

/** The text of docs/old-packages.md. */
export function oldPackagesPage(): string {
  return joinBlocks([
    '# The old lodash.\\* packages',
    `[dashlet-migrate](migrate.md) replaces the versions of these packages that this page lists, and no others. How they differ
from dashlet, and why other versions are not replaced, is under ${headingLink(OLD_PACKAGES, 'differences.md')}.`,
    '## Versions that are replaced',
    `Version 4 is replaced, since it has lodash 4's arguments and differs as one lodash 4 release does from another. The
exception is \`lodash.sum\`, as \`dashlet.sum\` follows its version 3. A 3.x range is replaced where it takes the same
arguments as lodash 4 and agreed with it on all ordinary input. Some of these, such as \`lodash.isboolean\`, have no version 4.`,
    versionsTable(),
    '## How they were compared',
    `Each package was installed and run beside lodash 4.18.1 on about 400 inputs from the seeded cases in \`tests/parity/cases\`.
That covered the latest release of every package in the table, the last 3.x of the widely installed ones, and the
first 3.x of those that never left version 3. It finds the common differences, and may miss rare ones.
\`packages/migrate/src/oldPackages\` records each release that was run, and what it showed.`,
  ]);
}
