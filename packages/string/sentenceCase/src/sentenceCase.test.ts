import { expect, test } from 'vitest';
import { sentenceCase } from './sentenceCase.js';

test.each([
  ['fooBar', 'Foo bar'],
  ['__USER_ID__', 'User id'],
  ['2ndAddressLine', '2nd address line'],
  ['Crème-Brûlée', 'Creme brulee'],
  [null, ''],
])('turns %j into %j', (text, result) => {
  expect(sentenceCase(text)).toBe(result);
});
