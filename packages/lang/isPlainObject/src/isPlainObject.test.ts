import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isPlainObject } from './isPlainObject.js';

test.each([
  '({})',
  'Object.create(null)',
  'JSON.parse(\'{"constructor":1}\')',
  '({ [Symbol.toStringTag]: "Map" })',
])('accepts %s from another realm', (source) => {
  expect(isPlainObject(runInNewContext(source))).toBe(true);
});

test('accepts a literal whatever its keys', () => {
  expect(isPlainObject({ constructor: Date, length: 0 })).toBe(true);
  expect(isPlainObject({ [Symbol.toStringTag]: 'Date' })).toBe(true);
});

test('refuses instances, heirs, namespaces and primitives', () => {
  const values = [
    new (class Job {})(),
    Object.create({}),
    Object.create(Object.create(null)),
    Math,
    [],
    null,
    'a',
    () => 1,
  ];
  expect(values.filter(isPlainObject)).toEqual([]);
});

test.each(['new (class Object {})', '[]', 'new Date', '(function () { return arguments })()'])(
  'refuses %s from another realm',
  (source) => {
    expect(isPlainObject(runInNewContext(source))).toBe(false);
  },
);
