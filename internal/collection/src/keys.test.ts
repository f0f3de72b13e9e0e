import { expect, test } from 'vitest';
import { allKeysOf, allSymbolsOf, keysOf, symbolsOf } from './index.js';

test.each([keysOf, allKeysOf])('%o lists every index of a list before its other keys', (list) => {
  expect(list(Object.assign([, 1, ,], { a: 1, '01': 2 }))).toEqual(['0', '1', '2', 'a', '01']);
  expect(list(Object.assign([], { a: 1 }))).toEqual(['a']);
  expect(list(new BigInt64Array(2))).toEqual(['0', '1']);
  expect(list({ length: 2, 1: 'b' })).toEqual(['1', 'length']);
});

test.each([keysOf, allKeysOf])('%o tells a constructor that is wiring from one that is data', (list) => {
  function Shape() {}
  Shape.prototype = { constructor: Shape, sides: 3 };
  expect(list(Shape.prototype)).toEqual(['sides']);
  expect(list({ constructor: Shape })).toEqual(['constructor']);
  expect(list(Object.create({ constructor: Shape }))).toEqual([]);
});

test("allKeysOf leaves out a Buffer's deprecated names", () => {
  expect(allKeysOf(Buffer.from('a')).filter((key) => /^(0|parent|offset)$/.test(key))).toEqual(['0']);
});

test('symbols are listed if they are enumerable', () => {
  const [own, hidden, inherited] = [Symbol('own'), Symbol('hidden'), Symbol('inherited')];
  const object = Object.create({ [inherited]: 1 }, { [own]: { enumerable: true }, [hidden]: {} });
  expect(symbolsOf(object)).toEqual([own]);
  expect(allSymbolsOf(object)).toEqual([own, inherited]);
});

test.each([keysOf, allKeysOf, symbolsOf, allSymbolsOf])('%o finds nothing in null or in a number', (list) => {
  expect([null, undefined, 7].map(list)).toEqual([[], [], []]);
});

test('allKeysOf lists what a literal inherits from an extended Object.prototype', () => {
  const shared = Object.prototype as Record<string, unknown>;
  shared.extra = 1;
  const keys = allKeysOf({ own: 1 });
  delete shared.extra;
  expect([keys, allKeysOf({ own: 1 })]).toEqual([['own', 'extra'], ['own']]);
});
