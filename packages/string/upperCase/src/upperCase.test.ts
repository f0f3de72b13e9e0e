import { expect, test } from 'vitest';
import { upperCase } from './upperCase.js';

test.each([
  ['--dry-run--', 'DRY RUN'],
  ['userId', 'USER ID'],
  ['straße 4th', 'STRASSE 4TH'],
  [null, ''],
])('turns %j into %j', (text, expected) => {
  expect(upperCase(text)).toBe(expected);
});
