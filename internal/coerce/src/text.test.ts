import { expect, test } from 'vitest';
import { toText } from './index.js';

test('gives nothing for null and undefined, except inside an array', () => {
  expect([null, undefined, [null, , undefined]].map(toText)).toEqual(['', '', 'null,undefined,undefined']);
});

test('keeps the sign of zero', () => {
  expect([-0, Object(-0), [-0], 0, 0n, Object(0n)].map(toText)).toEqual(['-0', '-0', '-0', '0', '0', '0']);
});

test('describes a symbol, boxed or not', () => {
  const symbol = Symbol('a');
  const box = Object.assign(Object(symbol), { toString: () => 'other' });
  expect(toText([symbol, box])).toBe('Symbol(a),Symbol(a)');
});

test('asks an object for its value before its text', () => {
  expect(toText({ valueOf: () => 1, toString: () => 'a' })).toBe('1');
});

test('tells an array that is repeated from one that holds itself', () => {
  const pair = [1, 2];
  expect(toText([pair, [], pair])).toBe('1,2,,1,2');
  pair.push([pair]);
  expect(() => toText(pair)).toThrow(new TypeError('Cannot convert a circular array to a string'));
});
