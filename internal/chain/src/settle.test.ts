import { setFlagsFromString } from 'node:v8';
import { runInThisContext } from 'node:vm';
import { expect, test } from 'vitest';
import { settleLibrary } from './settle.js';

setFlagsFromString('--allow-natives-syntax');
const hasFixedLayout = runInThisContext('(object) => %HasFastProperties(object)');

test('V8 stops holding a library as a hash table, and it stays open to change', () => {
  const library = () => {};
  for (let index = 0; index < 400; index++) library[`method${index}`] = () => index;
  expect(hasFixedLayout(library)).toBe(false);
  expect(settleLibrary(library)).toBe(library);
  expect(hasFixedLayout(library)).toBe(true);

  const changed: any = Object.assign(library, { method0: () => 'replaced', extra: () => 'added' });
  expect([changed.method0(), changed.method399(), changed.extra()]).toEqual(['replaced', 399, 'added']);
});
