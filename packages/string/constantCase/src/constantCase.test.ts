import { expect, test } from 'vitest';
import { constantCase } from './constantCase.js';

test.each([
  ['fooBar', 'FOO_BAR'],
  ['--XMLHttp request2--', 'XML_HTTP_REQUEST_2'],
  ["Café isn't", 'CAFE_ISNT'],
  [null, ''],
])('turns %j into %j', (text, result) => {
  expect(constantCase(text)).toBe(result);
});
