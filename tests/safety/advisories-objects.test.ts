// The prototype pollution advisories published for lodash, each tried on the methods of its family.
import { describe, expect, test } from 'vitest';
import { loadMethod } from '../support/library.js';
import { rootsOf, watch } from './builtIns.js';

/** Calls a method, checks that no built-in changed, and returns its result. */
async function safely(name: string, ...args: unknown[]) {
  const method = await loadMethod(name);
  const changes = watch(rootsOf(globalThis, ''));
  const result = method(...args);
  expect(changes()).toEqual([]);
  return result;
}

describe.each([
  ['pollution through __proto__', '{"__proto__":{"admin":true}}'],
  ['pollution through constructor', '{"constructor":{"prototype":{"admin":true}}}'],
])('CVE-2018-3721, CVE-2018-16487 and CVE-2019-10744, %s: a source of %s', (_, text) => {
  test.each(['merge', 'mergeWith', 'defaultsDeep'])('is plain data to %s', async (name) => {
    const result = await safely(name, {}, JSON.parse(text));
    expect(JSON.stringify(result)).toBe(text);
    expect(result.admin).toBe(undefined);
  });
});

describe.each([
  ['__proto__.admin'],
  ['constructor.prototype.admin'],
  [[['__proto__'], 'admin']],
  [[['constructor'], ['prototype'], 'admin']],
])('writing to a prototype: the path %j', (path) => {
  test.each(['set', 'setWith', 'update', 'updateWith'])('is refused by %s', async (name) => {
    expect(await safely(name, {}, path, () => true)).toStrictEqual({});
  });

  test('is refused by zipObjectDeep', async () => {
    expect(await safely('zipObjectDeep', [path], [true])).toStrictEqual({});
  });

  test('is copied by pick as own data', async () => {
    const source = JSON.parse('{"__proto__":{"admin":true},"constructor":{"prototype":{"admin":true}}}');
    const result = await safely('pick', source, [path]);
    expect(JSON.stringify(result)).toContain('{"admin":true}');
    expect(result.admin).toBe(undefined);
  });
});

describe.each([
  ['__proto__.toLocaleString'],
  ['constructor.prototype.toLocaleString'],
  ['constructor.isSealed'],
  ['text.constructor.prototype.bold'],
  [[['__proto__'], 'toLocaleString']],
  [[['constructor'], ['prototype'], 'toLocaleString']],
])('CVE-2025-13465 and CVE-2026-2950, deleting from a built-in: the path %j', (path) => {
  test('is refused by unset', async () => {
    expect(await safely('unset', { text: 'a' }, path)).toBe(false);
  });

  test('removes nothing in omit', async () => {
    expect(await safely('omit', { text: 'a' }, [path])).toStrictEqual({ text: 'a' });
  });
});
