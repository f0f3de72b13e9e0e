// BigInt arrays, URLs and Temporal values are recognised, copied or kept, and compared by value.
import { describe, expect, test } from 'vitest';
import { loadMethod } from '../support/library.js';
import { PlainDate } from '../support/structures.js';

const undecided = () => undefined;

const VALUES: [kind: string, make: (n: number) => any][] = [
  ['a BigInt64Array', (n) => new BigInt64Array([BigInt(n)])],
  ['a BigUint64Array', (n) => new BigUint64Array([BigInt(n)])],
  ['a URL', (n) => new URL(`https://example.com/${n}`)],
  ['a Temporal value', (n) => new PlainDate(`2020-01-0${n}`)],
];

/** Methods, how to pass a value through each, and the kinds that come out as the very same object. */
const COPIERS: [names: string, run: (method: any, value: unknown) => any, keeps: RegExp][] = [
  ['clone cloneDeep', (method, value) => method(value), /Temporal/],
  ['cloneWith cloneDeepWith', (method, value) => method(value, undecided), /Temporal/],
  ['cloneDeep', (method, value) => method([{ value }])[0].value, /Temporal/],
  ['merge defaultsDeep', (method, value) => method({}, { value }).value, /Temporal|URL/],
  ['mergeWith', (method, value) => method({}, { value }, undecided).value, /Temporal|URL/],
  ['omit omitDeep', (method, value) => method({ value }, 'other.key').value, /./],
  ['mapValuesDeep', (method, value) => method({ value }).value, /./],
];

const COMPARERS: [names: string, run: (method: any, a: object, b: object) => unknown][] = [
  ['isEqual isMatch', (method, a, b) => method({ value: a }, { value: b })],
  ['isEqualWith isMatchWith', (method, a, b) => method({ value: a }, { value: b }, undecided)],
  ['matches iteratee', (method, a, b) => method({ value: a })({ value: b })],
  ['matchesProperty', (method, a, b) => method('value', a)({ value: b })],
  ['some every find findWhere', (method, a, b) => Boolean(method([{ value: a }], { value: b }))],
  ['filter where', (method, a, b) => method([{ value: a }], { value: b }).length === 1],
  ['filterBy', (method, a, b) => method([{ value: a }], 'value', b).length === 1],
  ['findBy', (method, a, b) => Boolean(method([{ value: a }], 'value', b))],
];

describe.each(VALUES)('given %s', (kind, make) => {
  for (const [names, run, keeps] of COPIERS) {
    test.each(names.split(' '))(`%s ${keeps.test(kind) ? 'keeps' : 'copies'} it`, async (name) => {
      const value = make(1);
      const result = run(await loadMethod(name), value);
      expect(result).toBeInstanceOf(value.constructor);
      expect(String(result)).toBe(String(value));
      expect(result === value).toBe(keeps.test(kind));
    });
  }

  for (const [names, run] of COMPARERS) {
    test.each(names.split(' '))('%s compares it by value', async (name) => {
      const method = await loadMethod(name);
      expect([run(method, make(1), make(1)), run(method, make(1), make(2))]).toEqual([true, false]);
    });
  }
});

test.each([
  ['isTypedArray', true],
  ['isEmpty', false],
  ['keys', ['0']],
  ['keysIn', ['0']],
  ['size', 1],
  ['toArray', [5n]],
  ['transform', []],
])('%s takes a BigInt array as it takes other typed arrays', async (name, gives) => {
  const method = await loadMethod(name);
  expect([method(new BigInt64Array([5n])), method(new BigUint64Array([5n]))]).toEqual([gives, gives]);
});
