import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { hasLabel, tagOf } from './index.js';

const relabel = (value, label = 'Map') => Object.assign(value, { [Symbol.toStringTag]: label });

test.each([
  ['null', 'Null'],
  ['undefined', 'Undefined'],
  ['1n', 'BigInt'],
  ['[]', 'Array'],
  ['new Date', 'Date'],
  ['new Map', 'Map'],
  ['new Uint8Array', 'Uint8Array'],
  ['async () => {}', 'AsyncFunction'],
  ['new (class { get [Symbol.toStringTag]() { return "Job" } })', 'Job'],
])('names %s from another realm %s', (source, name) => {
  expect(tagOf(runInNewContext(source))).toBe(`[object ${name}]`);
});

test.each([
  [{}, 'Object'],
  [[], 'Array'],
  [() => 1, 'Function'],
  [Object(false), 'Boolean'],
  [Object(1), 'Number'],
  [Object('a'), 'String'],
  [new Date(0), 'Date'],
  [/a/, 'RegExp'],
  [new Error('a'), 'Error'],
])('looks through a label assigned to %o', (value, name) => {
  expect(tagOf(relabel(value))).toBe(`[object ${name}]`);
});

test('looks through an empty or inherited label, and leaves it in place', () => {
  const value = relabel({}, '');
  expect([tagOf(value), tagOf(Object.create(relabel({})))]).toEqual(['[object Object]', '[object Object]']);
  expect(value[Symbol.toStringTag]).toBe('');
});

test('believes a label that a proxy supplies', () => {
  expect(tagOf(new Proxy({}, { get: () => 'Remote' }))).toBe('[object Remote]');
});

test('hasLabel believes a class, and not an assignment', () => {
  const values = [runInNewContext('new Map'), new Set(), relabel({}), null, 'Map'];
  expect(values.map((value) => hasLabel(value, 'Map'))).toEqual([true, false, false, false, false]);
});
