import { expect, test } from 'vitest';
import { advisoriesOf } from '../../packages/migrate/src/report/advisories.js';

test.each([
  [
    'lodash',
    '4.17.4',
    ['2018-3721', '2018-16487', '2019-10744', '2021-23337', '2025-13465', '2026-2950', '2026-4800'],
  ],
  ['lodash', '4.17.11', ['2019-10744', '2021-23337', '2025-13465', '2026-2950', '2026-4800']],
  ['lodash-es', '4.17.21', ['2025-13465', '2026-2950', '2026-4800']],
  ['lodash', '4.17.23', ['2026-2950', '2026-4800']],
  ['lodash', '4.18.0', []],
  ['lodash.merge', '4.6.1', ['2018-16487']],
  ['lodash.merge', '4.6.2', []],
  ['underscore', '1.12.0', ['2021-23358']],
  ['underscore', '1.12.1', []],
  ['constructor', '1.0.0', []],
])('%s %s has %j', (name, version, numbers) => {
  expect(advisoriesOf({ name, version }).map(({ id }) => id)).toEqual(
    numbers.map((number) => `CVE-${number}`),
  );
});
