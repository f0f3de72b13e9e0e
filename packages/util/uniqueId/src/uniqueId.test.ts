import { expect, test } from 'vitest';
import { uniqueId } from './uniqueId.js';

async function loadCopy(name) {
  return (await import(/* @vite-ignore */ `./uniqueId.ts?${name}`)).uniqueId;
}

test('counts up by one, whatever the prefix', () => {
  const last = Number(uniqueId());
  expect([uniqueId('a'), uniqueId(null), uniqueId([1, 2])]).toEqual([
    `a${last + 1}`,
    `${last + 2}`,
    `1,2${last + 3}`,
  ]);
});

test('shares its counter with another copy of the package', async () => {
  const copy = await loadCopy('second');
  expect(copy).not.toBe(uniqueId);
  const last = Number(uniqueId());
  expect([copy(), uniqueId(), copy()].map(Number)).toEqual([last + 1, last + 2, last + 3]);
});

test('adds nothing enumerable to the global object', () => {
  uniqueId();
  expect(Object.getOwnPropertyDescriptor(globalThis, Symbol.for('dashlet.uniqueId')).enumerable).toBe(false);
});
