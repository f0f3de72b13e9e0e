import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anything, foreign, json, toArguments } from '../../../../tests/support/values.js';
import { stringify } from './stringify.js';

class Tag {
  name = 'x';
  toJSON() {
    return 'hidden';
  }
}

test.each([
  ['"apple"', 'apple'],
  ['[1, 2, 3]', [1, 2, 3]],
  ['{"a": 1, "b": 2}', { a: 1, b: 2 }],
  ['"a\\n\\"b"', 'a\n"b'],
  ['[-0, NaN, 5n, null, undefined, undefined, true]', [-0, NaN, 5n, null, undefined, , true]],
  ['{Symbol(k): Symbol(v)}', { [Symbol('k')]: Symbol('v') }],
  ['[[Function max], [Function]]', [Math.max, () => {}]],
  [
    'Map {[1] => [2], "b" => Set {}}',
    new foreign.Map([
      [[1], [2]],
      ['b', new Set()],
    ]),
  ],
  ['Set {1, 2, 3}', new Set([1, 2, 3])],
  ['[Date("1970-01-01T00:00:00.000Z"), Date(NaN)]', [new Date(0), new Date(NaN)]],
  ['/a+/g', /a+/g],
  ['RangeError("too far")', new RangeError('too far')],
  ['URL("https://example.org/")', new URL('https://example.org')],
  ['[Number(1), String("a"), Boolean(false), BigInt(2n)]', [1, 'a', false, 2n].map(Object)],
  ['BigInt64Array [1n]', new BigInt64Array([1n])],
  ['[1]', toArguments(1)],
  ['Tag {"name": "x"}', new Tag()],
  ['WeakMap {}', new WeakMap()],
  ['{}', Object.create(null)],
  ['Sealed {}', Object.create(null, { [Symbol.toStringTag]: { value: 'Sealed' } })],
  [
    '{"__proto__": 1, "constructor": 2, "length": 3}',
    JSON.parse('{"__proto__":1,"constructor":2,"length":3}'),
  ],
])('writes %s', (expected, value) => {
  expect(stringify(value)).toBe(expected);
});

test('marks a cycle, but writes a shared value each time', () => {
  const shared = [1];
  const data = new Map<unknown, unknown>([['pair', [shared, shared]]]);
  data.set(data, { up: data });
  expect(stringify(data)).toBe('Map {"pair" => [[1], [1]], [Circular] => {"up": [Circular]}}');
});

test('does not advance an iterator', () => {
  const items = [1].values();
  expect(stringify(items)).toMatch(/Iterator \{\}$/);
  expect([...items]).toEqual([1]);
});

test('writes JSON data as JSON', () => {
  fc.assert(
    fc.property(json, (data) => JSON.stringify(JSON.parse(stringify(data))) === JSON.stringify(data)),
    { seed: 1 },
  );
});

test('gives one line for any value', () => {
  fc.assert(
    fc.property(anything, (value) => /^[^\n]+$/.test(stringify(value))),
    { seed: 1, numRuns: 1000 },
  );
});
