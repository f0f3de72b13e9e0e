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

test('a crowded cache keeps what it has, and takes in a path that keeps coming', () => {
  const early = splitText('early.path');
  splitOthers(10_000);
  expect(splitText('early.path')).toBe(early);
  for (let use = 0; use < 17; use++) expect(splitText('late.path')).toEqual(['late', 'path']);
  expect(splitText('late.path')).toBe(splitText('late.path'));
});

test('a full cache starts again', () => {
  const early = splitText('early.path');
  splitOthers(70_000);
  expect(splitText('early.path')).not.toBe(early);
});

test('a path longer than the cache is not kept', () => {
  const long = 'a.'.repeat(150_000);
  expect(splitText(long)).not.toBe(splitText(long));
});
