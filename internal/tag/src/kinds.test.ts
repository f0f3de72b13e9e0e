import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import * as tag from './index.js';

const samples = {
  null: null,
  string: 'ab',
  symbol: Symbol('a'),
  boxedSymbol: Object(Symbol('a')),
  function: (item) => item,
  object: {},
  foreignObject: runInNewContext('({})'),
  array: [],
  arguments: runInNewContext('(function () { return arguments })()'),
  posingArguments: { [Symbol.toStringTag]: 'Arguments' },
  typedArray: runInNewContext('new BigInt64Array(1)'),
  buffer: Buffer.alloc(1),
  view: new DataView(new ArrayBuffer(1)),
  length: 2,
};

test.each([
  ['isArguments', ['arguments']],
  ['isSymbol', ['symbol', 'boxedSymbol']],
  ['isTypedArray', ['typedArray', 'buffer']],
  ['isBuffer', ['buffer']],
  ['isPlainObject', ['object', 'foreignObject', 'posingArguments']],
  ['isArrayLike', ['string', 'array', 'arguments', 'typedArray', 'buffer']],
  ['isLength', ['length']],
])('%s accepts only %j', (name, accepted) => {
  const { [name]: accepts } = { ...tag };
  expect(Object.keys(samples).filter((key) => accepts(samples[key]))).toEqual(accepted);
});

test('a function is an object, but is not object-like', () => {
  expect([samples.function, {}, null].map(tag.isObject)).toEqual([true, true, false]);
  expect([samples.function, {}, null].map(tag.isObjectLike)).toEqual([false, true, false]);
});

test('isGenuine goes by internal state, whatever the label or prototype', () => {
  const isDate = (value) =>
    tag.isGenuine(value, Date, '[object Date]', (date) => Date.prototype.getTime.call(date));
  const labelled = Object.assign(new Date(), { [Symbol.toStringTag]: 'Day' });
  const values = [labelled, runInNewContext('new Date'), new Proxy(new Date(), {}), {}, 0];
  expect(values.map(isDate)).toEqual([true, true, false, false, false]);
});

test('isSame counts NaN as itself and -0 as 0, and converts nothing', () => {
  expect([tag.isSame(NaN, NaN), tag.isSame(0, -0), tag.isSame(1, '1'), tag.isSame(NaN, 0)]).toEqual([
    true,
    true,
    false,
    false,
  ]);
});
