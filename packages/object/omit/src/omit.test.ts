import { expect, test } from 'vitest';
import { omit } from './omit.js';

function chain(depth: number, leaf: object) {
  let node: any = leaf;
  for (let level = 0; level < depth; level++) node = { next: node };
  return node;
}

function leafOf(node: any) {
  while (node.next) node = node.next;
  return node;
}

const unreadable = <T extends object>(object: T, key: string) =>
  Object.defineProperty(object, key, {
    enumerable: true,
    configurable: true,
    get: () => expect.unreachable(),
  });

test('copies own and inherited keys and symbols, without those named', () => {
  const id = Symbol('id');
  const object = Object.assign(Object.create({ a: 1, b: 2 }), { c: 3, d: 4, [id]: 5 });
  expect(omit(object, 'b', ['d'])).toStrictEqual({ a: 1, c: 3, [id]: 5 });
  expect(omit(null, 'a')).toEqual({});
});

test('shares children for flat keys, and copies plain ones for a deep path', () => {
  const object = { a: { b: 1 }, plain: {}, list: [] };
  expect(omit(object, 'a').plain).toBe(object.plain);
  expect(omit(object, 'a.b').plain).not.toBe(object.plain);
  expect(omit(object, 'a.b', 'list[0]', 'list.length').list).toBe(object.list);
});

test('removes from a copy of an array, even a frozen one', () => {
  const object = { list: Object.freeze([Object.freeze({ id: 1, n: 2 }), { id: 3 }]) };
  const result = omit(object, 'list[0].id');
  expect(result).toEqual({ list: [{ n: 2 }, { id: 3 }] });
  expect(result.list[1]).toBe(object.list[1]);
  expect(object.list[0]).toEqual({ id: 1, n: 2 });
});

test.each([
  [
    'instance',
    () =>
      new (class {
        n = 1;
        read() {
          return this.n;
        }
      })(),
    (copy: any) => copy.read(),
    1,
  ],
  ['Error', () => new TypeError('boom'), String, 'TypeError: boom'],
  ['Date', () => new Date(5), Number, 5],
  ['Map', () => new Map([[1, 2]]), (copy: any) => copy.get(1), 2],
  ['Buffer', () => Buffer.from('ab'), String, 'ab'],
  [
    'function',
    () =>
      function (this: number) {
        return this;
      },
    (copy: any) => copy.call(7),
    7,
  ],
])('removes from a working copy of a %s', (_, make, read, expected) => {
  const child = Object.assign(make(), { secret: 1 });
  const copy = omit({ child }, 'child.secret').child;
  expect(['secret' in copy, child.secret, read(copy)]).toEqual([false, 1, expected]);
});

test('never runs the getter of a key that it drops', () => {
  const object = unreadable({ plain: unreadable({}, 'x'), list: unreadable([], 'x') }, 'x');
  expect(omit(object, 'x.y', 'x', 'plain.x.y', 'plain.x', 'list.x')).toEqual({ plain: {}, list: [] });
});

test('removes from what a getter makes afresh', () => {
  class Account {
    get login() {
      return { name: 'kit', token: 1, pin: 2 };
    }
  }
  expect(omit({ account: new Account() }, 'account.login.token', 'account.login.pin').account.login).toEqual({
    name: 'kit',
  });
});

test('removes a key wherever its object appears', () => {
  const node: any = { secret: 1 };
  node.self = node;
  const copy = omit({ node }, 'node.secret').node;
  expect(Object.keys(copy)).toEqual(['self']);
  expect(copy.self).toBe(copy);
});

test('treats risky names as own data', () => {
  const object = JSON.parse('{"__proto__":{"a":1,"b":2},"constructor":{"a":3},"c":4}');
  expect(JSON.stringify(omit(object, '__proto__.a', 'constructor.a', 'c'))).toBe(
    '{"__proto__":{"b":2},"constructor":{}}',
  );
});

test('copies 100,000 levels', () => {
  expect(leafOf(omit(chain(100_000, { n: 1 }), 'a.b'))).toEqual({ n: 1 });
});

test('drops 200,000 keys', () => {
  const keys = Array.from({ length: 200_000 }, (_, index) => `k${index}`);
  expect(omit(Object.fromEntries(keys.map((key) => [key, 1])), keys.slice(1))).toEqual({ k0: 1 });
});

test('leaves out the symbols of an array', () => {
  expect(omit(Object.assign([1], { a: 2, [Symbol('id')]: 3 }), 'a')).toEqual({ 0: 1 });
});
