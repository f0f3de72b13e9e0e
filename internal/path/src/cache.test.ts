import { beforeEach, expect, test, vi } from 'vitest';

let splitText;

beforeEach(async () => {
  vi.resetModules();
  ({ splitText } = await import('./cache.js'));
});

function splitOthers(count) {
  for (let index = 0; index < count; index++) splitText(`other.${index}`);
}

test('a path is parsed once', () => {
  const keys = splitText('a.b');
  expect(keys).toEqual(['a', 'b']);
  expect(splitText('a.b')).toBe(keys);
});

test('a full cache keeps what it has and takes in no more', () => {
  const early = splitText('early.path');
  splitOthers(10_000);
  expect(splitText('early.path')).toBe(early);
  expect(splitText('late.path')).not.toBe(splitText('late.path'));
  expect(splitText('late.path')).toEqual(['late', 'path']);
});

test('a full cache that keeps missing starts again', () => {
  const early = splitText('early.path');
  splitOthers(53_000);
  expect(splitText('early.path')).not.toBe(early);
  expect(splitText('late.path')).toBe(splitText('late.path'));
});

test('a path longer than the cache is not kept', () => {
  const long = 'a.'.repeat(100_000);
  expect(splitText(long)).not.toBe(splitText(long));
});
