import { beforeEach, expect, test, vi } from 'vitest';

let splitText;

beforeEach(async () => {
  vi.resetModules();
  ({ splitText } = await import('./cache.js'));
});

/** Offers the cache some 10,000 characters for each count. */
function splitOthers(count) {
  for (let index = 0; index < count; index++) splitText('x'.repeat(10_000) + index);
}

test('a path is parsed once', () => {
  const keys = splitText('a.b');
  expect(keys).toEqual(['a', 'b']);
  expect(splitText('a.b')).toBe(keys);
});

test('a full cache keeps what it has', () => {
  const early = splitText('early.path');
  splitOthers(100);
  expect(splitText('early.path')).toBe(early);
  expect(splitText('late.path')).toEqual(['late', 'path']);
});

test('a full cache still takes each of the paths that a loop keeps using', () => {
  splitOthers(100);
  const paths = ['a.b', 'c.d', 'e.f', 'g.h'];
  for (let round = 0; round < 250; round++) paths.forEach(splitText);
  for (const path of paths) expect(splitText(path)).toBe(splitText(path));
});

test('a cache that goes on missing starts again', () => {
  const early = splitText('early.path');
  splitOthers(650);
  expect(splitText('early.path')).not.toBe(early);
  expect(splitText('late.path')).toBe(splitText('late.path'));
});

test('a path longer than the cache is not kept', () => {
  const long = 'a.'.repeat(200_000);
  expect(splitText(long)).not.toBe(splitText(long));
});
