import { expect, test } from 'vitest';
import { kebabCase } from './kebabCase.js';

test.each([
  ['Order total', 'order-total'],
  ['WebkitTransform', 'webkit-transform'],
  ['__API_V2__', 'api-v-2'],
  ['cafe\u0301 au lait', 'cafe-au-lait'],
  ['東京 tower', '東京-tower'],
  [undefined, ''],
])('turns %j into %j', (text, expected) => {
  expect(kebabCase(text)).toBe(expected);
});
