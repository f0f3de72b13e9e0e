import { expect, test } from 'vitest';
import { pascalCase } from './pascalCase.js';

test.each([
  ['order total', 'OrderTotal'],
  ['__API_KEY__', 'ApiKey'],
  ['élan vital', 'ElanVital'],
  ['новый заказ', 'НовыйЗаказ'],
  ['3d model', '3DModel'],
  ['x', 'X'],
  [null, ''],
])('turns %j into %j', (text, expected) => {
  expect(pascalCase(text)).toBe(expected);
});
