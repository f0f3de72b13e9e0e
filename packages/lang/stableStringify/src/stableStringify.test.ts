import { expect, test } from 'vitest';
import { stableStringify } from './stableStringify.js';

test('sorts keys as text at every level, and leaves arrays in order', () => {
  expect(stableStringify({ b: [2, { y: 1, x: 1 }], B: 0, 9: 0, 10: 0 })).toBe(
    '{"10":0,"9":0,"B":0,"b":[2,{"x":1,"y":1}]}',
  );
});

test('treats values as JSON does', () => {
  const odd = [
    undefined,
    () => {},
    Symbol('s'),
    NaN,
    -0,
    Object(1),
    Object('s'),
    new Date(0),
    new Map(),
    '"\n\ud800',
  ];
  expect(stableStringify(odd)).toBe(
    '[null,null,null,null,0,1,"s","1970-01-01T00:00:00.000Z",{},"\\"\\n\\ud800"]',
  );
  expect(stableStringify({ a: undefined, b: 1, c: () => {} })).toBe('{"b":1}');
  expect(stableStringify(undefined)).toBeUndefined();
  expect(() => stableStringify({ id: 1n })).toThrow(TypeError);
});

test('calls toJSON with the key as text, and sorts what it gives', () => {
  const value = { toJSON: (key) => ({ z: key, a: 1 }) };
  expect(stableStringify([value])).toBe('[{"a":1,"z":"0"}]');
});

test('indents as JSON does', () => {
  expect(stableStringify({ b: [1, []], a: { c: undefined } }, { space: '\t' })).toBe(
    '{\n\t"a": {},\n\t"b": [\n\t\t1,\n\t\t[]\n\t]\n}',
  );
  expect([-1, 1.9, 99].map((space) => stableStringify([1], { space }))).toEqual([
    '[1]',
    '[\n 1\n]',
    '[\n          1\n]',
  ]);
});

test('writes a shared value each time, and refuses a cycle, also through toJSON', () => {
  const shared = { n: 1 };
  expect(stableStringify([shared, [shared]])).toBe('[{"n":1},[{"n":1}]]');
  const wrapping = { toJSON: () => ({ inner: wrapping }) };
  expect(() => stableStringify(wrapping)).toThrow(/circular/);
});

test('works as the callback of map', () => {
  expect([[1], [2]].map(stableStringify)).toEqual(['[1]', '[2]']);
});
