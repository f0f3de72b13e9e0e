import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';
import { changeKey, writeKey } from './property.js';

test.each([['__proto__'], [['__proto__']], [Object('__proto__')], [{ toString: () => '__proto__' }]])(
  '%j becomes an own key',
  (key) => {
    const object = {};
    writeKey(object, key, { a: 1 });
    expect(Object.entries(object)).toEqual([['__proto__', { a: 1 }]]);
  },
);

test('a key is converted once', () => {
  const names = ['a', '__proto__'];
  const object = {};
  writeKey(object, { toString: () => names.shift() }, null);
  expect(object).toStrictEqual({ a: null });
});

test.each([
  ['frozen', Object.freeze({ a: 1 }), 1],
  ['closed', Object.preventExtensions({}), undefined],
  [
    'getter-only',
    {
      get a() {
        return 1;
      },
    },
    1,
  ],
  ['read-only by inheritance', Object.create(Object.freeze({ a: 1 })), 1],
])('a %s property is left as it is, with no error', (_, object: any, expected) => {
  writeKey(object, 'a', 2);
  expect(object.a).toBe(expected);
});

test('errors of setters and of the engine get through', () => {
  const guarded = {
    set a(_: unknown) {
      throw new Error('no');
    },
  };
  expect(() => writeKey(guarded, 'a', 1)).toThrow('no');
  expect(() => writeKey([], 'length', -1)).toThrow(RangeError);
});

test.each(['set', 'defineProperty'])('a %s trap that returns nothing runs once, and is no error', (trap) => {
  const heard: unknown[] = [];
  for (const target of [{}, Object.seal({ a: 0 })]) {
    writeKey(new Proxy(target, { [trap]: (_, key) => void heard.push(key) }), 'a', 1);
  }
  expect(heard).toEqual(['a', 'a']);
});

test("a trap's own error gets through, whatever its target", () => {
  const set = vi.fn(() => {
    throw new TypeError('no');
  });
  expect(() => writeKey(new Proxy({}, { set }), 'a', 1)).toThrow('no');
  expect(set).toHaveBeenCalledTimes(1);
  expect(() => writeKey(new Proxy(Object.freeze({ a: 0 }), { set }), 'a', 1)).toThrow('no');
});

test('a module namespace and the length of a sealed array are left as they are, with no error', () => {
  const [namespace, list] = [createRequire(import.meta.url)('lodash-es/noop.js'), Object.seal([1])];
  writeKey(namespace, 'default', 1);
  writeKey(list, 'length', 0);
  expect([typeof namespace.default, list]).toEqual(['function', [1]]);
});

test('a frozen built-in prototype does not keep its names from data', () => {
  const [object, error] = runInNewContext(
    'Object.freeze(Object.prototype); Object.freeze(Error.prototype); [{}, new Error()]',
  );
  writeKey(object, 'valueOf', 1);
  writeKey(error, 'name', 'Mine');
  expect([object, error].map(Object.entries)).toEqual([[['valueOf', 1]], [['name', 'Mine']]]);
});

test('changeKey skips an equal own value, but not an equal inherited one', () => {
  const object = Object.assign(Object.create({ b: 1 }), { a: 0 });
  changeKey(object, 'a', -0);
  changeKey(object, 'b', 1);
  expect(Object.entries(object)).toEqual([
    ['a', 0],
    ['b', 1],
  ]);
});
