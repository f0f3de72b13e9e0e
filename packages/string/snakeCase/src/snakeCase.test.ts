import { expect, test } from 'vitest';
import { snakeCase } from './snakeCase.js';

test.each([
  ['Order total', 'order_total'],
  ['parseHTMLFile', 'parse_html_file'],
  ['--sha256sum--', 'sha_256_sum'],
  ['it’s the 1st', 'its_the_1st'],
  ['Große Straße', 'grosse_strasse'],
  ['ΟΔΟΣ ΕΝΑ', 'οδος_ενα'],
  [null, ''],
])('turns %j into %j', (text, expected) => {
  expect(snakeCase(text)).toBe(expected);
});
