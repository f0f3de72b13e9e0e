import { expect, test } from 'vitest';
import { changeKey, writeKey } from './key.js';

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

test('changeKey skips an equal own value, but not an equal inherited one', () => {
  const object = Object.assign(Object.create({ b: 1 }), { a: 0 });
  changeKey(object, 'a', -0);
  changeKey(object, 'b', 1);
  expect(Object.entries(object)).toEqual([
    ['a', 0],
    ['b', 1],
  ]);
});
