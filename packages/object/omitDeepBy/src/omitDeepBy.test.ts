import { expect, test, vi } from 'vitest';
import { omitDeepBy } from './omitDeepBy.js';

const isNil = (value) => value == null;
const isBlank = (value) => value == null || (typeof value === 'object' && Object.keys(value).length === 0);

test('drops properties and items at every level, and leaves no holes', () => {
  expect(omitDeepBy({ a: null, b: [null, 0, , { c: undefined, d: '' }] }, isNil)).toStrictEqual({
    b: [0, { d: '' }],
  });
});

test('drops a parent that its children emptied, but never the root', () => {
  expect(omitDeepBy({ a: { b: [{ c: null }] } }, isBlank)).toEqual({});
});

test('tests children first, with the original key and parent', () => {
  const data = { list: [null, 1] };
  const drops = vi.fn(isNil);
  omitDeepBy(data, drops);
  expect(drops.mock.calls).toEqual([
    [null, 0, data.list],
    [1, 1, data.list],
    [[1], 'list', data],
  ]);
});

test('keeps leaves as they are, and entries under symbols', () => {
  const [map, symbol] = [new Map([[1, null]]), Symbol('s')];
  expect(omitDeepBy({ map }, isNil).map).toBe(map);
  expect(omitDeepBy({ [symbol]: { a: null } }, isBlank)).toEqual({ [symbol]: {} });
  expect(omitDeepBy(null, isNil)).toBeNull();
});

test('does not take an unfinished ancestor for an empty one', () => {
  const node: any = { self: null, n: 1 };
  node.self = node;
  const copy = omitDeepBy(node, isBlank);
  expect(copy.self).toBe(copy);
});
