import { expect, test } from 'vitest';
import { writeFiles } from '../../scripts/registry/project.js';
import { baseCommit, packagesLackingChangeset } from '../../scripts/release/changes.js';
import { commitAll, temporaryFolder } from './folders.js';

const [LODASH, ES, UNDERSCORE] = ['dashlet-lodash', 'dashlet-lodash-es', 'dashlet-underscore'];

const BASE = Object.fromEntries(
  [LODASH, ES, UNDERSCORE].map((name) => [
    `packages/stand-ins/${name.replace('dashlet-', '')}/package.json`,
    JSON.stringify({ name, version: '1.0.0' }),
  ]),
);

test.each([
  ['packages/object/merge/src/merge.ts', [LODASH, ES]],
  ['internal/tag/src/index.ts', [LODASH, ES, UNDERSCORE]],
  ['packages/dashlet/src/underscore/sets.ts', [UNDERSCORE]],
  ['packages/stand-ins/lodash/src/sum.ts', [LODASH, ES]],
  ['packages/math/median/src/median.ts', []],
])('a change to %s needs a changeset for the stand-ins that hold a copy: %j', async (file, expected) => {
  const root = temporaryFolder(BASE);
  await commitAll(root);
  writeFiles(root, { [file]: 'changed' });
  expect((await packagesLackingChangeset(root, await baseCommit(root))).sort()).toEqual(expected);
});
