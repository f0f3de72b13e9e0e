import { expect, test } from 'vitest';
import { chainOf, WRAPPERS } from '../../../../tests/support/structures.js';
import { omitDeep } from './omitDeep.js';

test('leaves the keys out at every depth, and the input as it was', () => {
  const data = { pin: 1, cards: [{ pin: 2, cvc: 3, bank: { pin: 4 } }] };
  expect(omitDeep(data, 'pin', ['cvc'])).toStrictEqual({ cards: [{ bank: {} }] });
  expect(data).toEqual({ pin: 1, cards: [{ pin: 2, cvc: 3, bank: { pin: 4 } }] });
});

test('takes keys and not paths or indexes', () => {
  const mark = Symbol('mark');
  const data = { 'a.b': 1, a: { b: 2 }, 0: 3, list: [4], [mark]: 5 };
  expect(omitDeep(data, 'a.b', 0, mark)).toStrictEqual({ a: { b: 2 }, list: [4] });
});

test('drops entries of Maps, and looks inside Maps and Sets', () => {
  const data = new Map<unknown, unknown>([
    ['pin', 1],
    [7, 2],
    ['all', new Set(['pin', { pin: 3 }])],
  ]);
  expect(omitDeep(data, 'pin', 7)).toEqual(new Map([['all', new Set(['pin', {}])]]));
});

test('keeps the class of an instance, and runs none of its setters', () => {
  class Account {
    set id(_) {
      throw new Error('A setter ran');
    }
  }
  const account = Object.defineProperty(Object.assign(new Account(), { pin: 1 }), 'id', {
    value: 7,
    enumerable: true,
  });
  const [copy] = omitDeep([account], 'pin');
  expect(copy).toBeInstanceOf(Account);
  expect({ ...copy }).toEqual({ id: 7 });
  expect(Object.getPrototypeOf(omitDeep(Object.create(null), 'pin'))).toBeNull();
});

test.each([[new Date(0)], [new Error('x')], [new URL('https://example.org')], [Math.max], ['text'], [null]])(
  'keeps %s as it is',
  (value) => {
    expect(omitDeep({ value }, 'message').value).toBe(value);
    expect(omitDeep(value, 'message')).toBe(value);
  },
);

test('never reads a key that it leaves out', () => {
  const data = {
    get pin() {
      throw new Error('A getter ran');
    },
  };
  expect(omitDeep([data], 'pin')).toEqual([{}]);
});

test('copies or drops risky names as own keys', () => {
  const data = JSON.parse('{"a":{"__proto__":{"x":1},"constructor":2}}');
  expect(JSON.stringify(omitDeep(data, 'constructor'))).toBe('{"a":{"__proto__":{"x":1}}}');
  expect(JSON.stringify(omitDeep(data, '__proto__'))).toBe('{"a":{"constructor":2}}');
});

test('keeps cycles', () => {
  const data: any = { pin: 1 };
  data.list = [data];
  const copy = omitDeep(data, 'pin');
  expect(Object.keys(copy)).toEqual(['list']);
  expect(copy.list[0]).toBe(copy);
});

test.each(WRAPPERS)('reaches through 100,000 levels of %s', (_, wrap) => {
  let level = omitDeep(chainOf(100_000, wrap, { pin: 1, id: 2 }), 'pin');
  for (let depth = 0; depth < 100_000; depth++) level = level.next ?? [...level.values()][0];
  expect(level).toEqual({ id: 2 });
});
