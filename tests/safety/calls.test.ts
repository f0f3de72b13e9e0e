// A path that calls a method must not call it on a built-in that it reached through a prototype.
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { loadMethod } from '../support/library.js';
import { rootsOf, watch } from './builtIns.js';

type Call = (method: any, object: unknown, path: unknown, args: unknown[]) => unknown;

const CALLERS: Record<string, Call> = {
  invoke: (method, object, path, args) => method(object, path, ...args),
  invokeMap: (method, object, path, args) => method([object], path, ...args)[0],
  method: (method, object, path, args) => method(path, ...args)(object),
  methodOf: (method, object, path, args) => method(object, ...args)(path),
};

const getter = () => 1;

/** Code for a target, a path, and the arguments. Each runs in a realm of its own, which it may spoil. */
const SPOILERS: [target: string, path: string, args: (realm: any) => unknown[]][] = [
  ['[]', '__proto__.push', () => [1]],
  ['[]', 'constructor.prototype.push', () => [1]],
  ['({ list: [] })', 'list.__proto__.unshift', () => [1]],
  ['Array', 'prototype.push', () => [1]],
  ['({})', 'constructor.assign', (realm) => [realm.Math, { x: 1 }]],
  ['({})', '__proto__.__defineGetter__', () => ['x', getter]],
  ['({})', 'toString.__defineGetter__', () => ['x', getter]],
  ['({})', 'constructor.keys.__defineGetter__', () => ['x', getter]],
  ['new (class {})', '__proto__.__proto__.__defineGetter__', () => ['x', getter]],
  ['[].keys()', '__proto__.__defineGetter__', () => ['x', getter]],
];

function changesMadeBy(
  call: (object: any, keys: string[], args: unknown[]) => void,
  row: (typeof SPOILERS)[0],
) {
  const [realm, object] = runInNewContext(`[globalThis, ${row[0]}]`);
  const changes = watch(rootsOf(realm, ''));
  call(object, row[1].split('.'), row[2](realm));
  return changes();
}

test.each(SPOILERS)('with no guard, %s and %s change a built-in', (...row) => {
  const unguarded = (object, keys, args) =>
    keys
      .slice(0, -1)
      .reduce((owner, key) => owner[key], object)
      [keys.at(-1)](...args);
  expect(changesMadeBy(unguarded, row)).not.toEqual([]);
});

class Account {
  static log = console;
  static open = () => 'opened';
  get math() {
    return Math;
  }
  close() {
    return 'closed';
  }
}

describe.each(Object.entries(CALLERS))('%s', (name, call) => {
  test.each(SPOILERS)('calls nothing from %s at %s', async (...row) => {
    const method = await loadMethod(name);
    const inEachSpelling = (object, keys, args) => {
      for (const path of [keys, keys.join('.'), keys.map((key) => [key])]) {
        expect(call(method, object, path, args)).toBe(undefined);
      }
    };
    expect(changesMadeBy(inEachSpelling, row)).toEqual([]);
  });

  test.each([
    ['list.push', { list: [] }, [1], 1],
    ['max', Math, [1, 2], 2],
    ['Math.max', globalThis, [1, 2], 2],
    ['math.max', new Account(), [1, 2], 2],
    ['constructor.open', new Account(), [], 'opened'],
    ['constructor.log.hasOwnProperty', new Account(), ['x'], false],
    ['__proto__.close', new Account(), [], 'closed'],
    ['constructor.max', { constructor: Math }, [1, 2], 2],
    ['constructor.name.toLowerCase', [], [], 'array'],
    ['hasOwnProperty.call', {}, [{ a: 1 }, 'a'], true],
    ['prototype.slice.apply', Array, ['ab'], ['a', 'b']],
  ])('still calls %s', async (path, object, args, gives) => {
    expect(call(await loadMethod(name), object, path, args)).toEqual(gives);
  });
});

test('result calls no method on a built-in prototype, and keeps the fallback off it', async () => {
  const result = await loadMethod('result');
  const list = runInNewContext('Array.prototype.push("kept"); []');
  function receiver() {
    return this;
  }
  expect(result(list, '__proto__.pop', 'refused')).toBe('refused');
  expect(result(list, '__proto__.missing', receiver)).toBe(undefined);
  expect(result(list, '__proto__.length')).toBe(1);
  expect(result(new Account(), '__proto__.close')).toBe('closed');
});
