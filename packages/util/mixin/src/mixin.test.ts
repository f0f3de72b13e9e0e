import { expect, test } from 'vitest';
import { mixin } from './mixin.js';
import * as namespace from './mixin.js';

const add = (n: number, more: number) => n + more;

function boxClass(): any {
  return class {
    value: () => unknown;
    constructor(content: unknown) {
      this.value = () => content;
    }
  };
}

test('copies own functions only, and returns the target', () => {
  const target = {};
  async function* pages() {}
  expect(mixin(target, Object.assign(Object.create({ inherited: add }), { add, pages, size: 1 }))).toBe(
    target,
  );
  expect(target).toEqual({ add, pages });
});

test('adds to its receiver when no target is given', () => {
  expect({ mixin }.mixin({ add })).toEqual({ mixin, add });
  expect({ mixin }.mixin({ add }, { chain: false })).toEqual({ mixin, add });
});

test('points to the whole library when there is no target at all', () => {
  for (const receiver of [undefined, mixin, namespace]) {
    expect(() => (mixin as any).call(receiver, { add })).toThrow(/no target.*"dashlet"/);
  }
  expect(() => mixin(null as any, { add })).toThrow('Cannot mix "add" into null');
});

test('gives a class methods that chain, or not', () => {
  const Box = mixin(mixin(boxClass(), { add }), { plus: add }, { chain: false });
  expect([Box.add(1, 2), new Box(1).add(2).add(3).value(), new Box(1).plus(2)]).toEqual([3, 6, 3]);
});

test('adds a step to a wrapper that puts off its steps', () => {
  function wrap(value: unknown) {
    return Object.assign(Object.create(wrap.prototype), {
      __wrapped__: value,
      __actions__: [],
      __chain__: true,
    });
  }
  mixin(wrap, { add }, { chain: false });
  const start = wrap(1);
  expect({ ...start.add(2) }).toEqual({
    __wrapped__: 1,
    __actions__: [{ func: add, args: [2], thisArg: wrap }],
    __chain__: true,
  });
  expect(start.__actions__).toEqual([]);
});

test('takes a function that has no prototype', () => {
  expect(mixin(() => {}, { add }).add).toBe(add);
});

test('keeps risky names as own keys, and leaves built-ins alone', () => {
  const target = mixin({}, { ['__proto__']: add });
  expect([Object.getPrototypeOf(target), Object.keys(target)]).toEqual([Object.prototype, ['__proto__']]);
  mixin(function () {}, { prototype: Array, planted: add });
  expect('planted' in Array).toBe(false);
});
