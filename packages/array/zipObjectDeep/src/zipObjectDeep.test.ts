import { createDraft, enableMapSet } from 'immer';
import { expect, test } from 'vitest';
import { zipObjectDeep } from './zipObjectDeep.js';

test('builds objects and arrays along each path', () => {
  expect(zipObjectDeep(['a[0].b', ['a', 1], 'c'], [1, 2])).toStrictEqual({ a: [{ b: 1 }, 2], c: undefined });
  expect(zipObjectDeep(['a.b'])).toStrictEqual({ a: { b: undefined } });
  expect(zipObjectDeep()).toEqual({});
});

test('skips an unsafe path and goes on', () => {
  expect(zipObjectDeep(['__proto__.a', 'b'], [1, 2])).toStrictEqual({ b: 2 });
});

test('writes into a value that cannot be copied', () => {
  enableMapSet();
  const draft = createDraft(new Set([1]));
  const { tags } = zipObjectDeep(['tags', 'tags.owner'], [draft, 'Ada']);
  expect(tags).toBe(draft);
  expect([tags.owner, ...tags]).toEqual(['Ada', 1]);
});
