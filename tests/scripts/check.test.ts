import { expect, test } from 'vitest';
import { planFor } from '../../scripts/check/plan.js';
import { temporaryFolder } from './folders.js';
import { internal, method } from './samples.js';

const FILES = {
  ...internal('low'),
  ...method('one', "import { low } from '@dashlet/low';"),
  ...method('two', "import { one } from 'dashlet.one';"),
  ...method('apart'),
  ...Object.fromEntries(
    [
      'packages/migrate',
      'packages/dashlet',
      'tests/migrate',
      'tests/docs',
      'tests/types',
      'tests/packed',
    ].map((folder) => [`${folder}/a.test.ts`, '']),
  ),
};

test.each([
  ['packages/math/apart/src/apart.ts', true, ['apart'], ['packages/math/apart/', 'tests/types/']],
  [
    'internal/low/src/index.ts',
    true,
    ['one', 'two'],
    ['internal/low/', 'packages/math/one/', 'packages/math/two/', 'tests/types/'],
  ],
  ['packages/math/one/src/one.test.ts', false, [], ['packages/math/one/src/one.test.ts']],
  ['packages/math/one/src/one.test-d.ts', false, [], ['tests/types/']],
  ['packages/math/one/src/deleted.test.ts', false, [], []],
  ['packages/migrate/src/bin.ts', true, [], ['packages/migrate/', 'tests/migrate/']],
  ['packages/dashlet/src/library.ts', true, [], ['packages/dashlet/']],
  ['tests/migrate/project.ts', false, [], ['tests/migrate/']],
  ['docs/migrate.md', false, [], ['tests/docs/']],
  ['tests/packed/a.test.ts', false, [], []],
])('the plan for a change to %s', (file, touchesBuild, methods, tests) => {
  expect(planFor([file], temporaryFolder(FILES))).toEqual({ touchesBuild, methods, tests });
});
