import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { merge } from './merge.js';

function chain(depth: number, leaf: object) {
  let node: any = leaf;
  for (let level = 0; level < depth; level++) node = { next: node };
  return node;
}

function leafOf(node: any) {
  while (node.next) node = node.next;
  return node;
}

test('merges objects by key and arrays by index, into the target', () => {
  const target = { a: { b: 1, list: [{ x: 1 }, 2] } };
  expect(merge(target, { a: { c: 2, list: [{ y: 2 }] } })).toBe(target);
  expect(target).toEqual({ a: { b: 1, c: 2, list: [{ x: 1, y: 2 }, 2] } });
});

test('lets undefined add a key but replace nothing, and null replace', () => {
  expect(merge({ a: 1, b: 1 }, { a: undefined, b: null, c: undefined })).toStrictEqual({
    a: 1,
    b: null,
    c: undefined,
  });
});

test('copies plain data and typed arrays, and shares everything else', () => {
  const source = { plain: {}, list: [], bytes: new BigInt64Array([1n]), date: new Date(0), map: new Map() };
  const result = merge({}, source);
  expect(result).toEqual(source);
  expect(Object.keys(source).filter((key) => result[key] === source[key])).toEqual(['date', 'map']);
});

test('gives a Buffer memory of its own', () => {
  const key = Buffer.from('ab');
  merge({}, { key }).key.fill(0);
  expect(key.toString()).toBe('ab');
});

test('keeps the holes and named keys of an array', () => {
  expect(merge([1, 2, 3], Object.assign([7, , 9], { note: 'x' }))).toEqual(
    Object.assign([7, 2, 9], { note: 'x' }),
  );
});

test('turns an array-like target into an array, and arguments into an object', () => {
  const args = (function (_item: number) {
    return arguments;
  })(1);
  expect(merge({ a: { 0: 1, length: 1 }, b: args }, { a: [, 2], b: { x: 1 } })).toEqual({
    a: [1, 2],
    b: { 0: 1, x: 1 },
  });
});

test('hands a setter the finished value', () => {
  const seen: string[] = [];
  merge(
    {
      set a(value: unknown) {
        seen.push(JSON.stringify(value));
      },
    },
    { a: { b: [1] } },
  );
  expect(seen).toEqual(['{"b":[1]}']);
});

test('leaves a frozen target as it is', () => {
  expect(merge(Object.freeze({ a: 1 }), { a: 2, b: {} })).toEqual({ a: 1 });
});

test('keeps risky names as own data', () => {
  const text = '{"__proto__":{"a":1},"constructor":{"prototype":{"b":2}}}';
  const result = merge({}, JSON.parse(text));
  expect(JSON.stringify(result)).toBe(text);
  expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
});

test('merges 100,000 levels', () => {
  expect(leafOf(merge(chain(100_000, { a: 1 }), chain(100_000, { b: 2 })))).toEqual({ a: 1, b: 2 });
});

test.each([0, 5, 31, 32, 33, 200])('closes a cycle that spans %i levels', (depth) => {
  const leaf: any = {};
  const top = chain(depth, leaf);
  leaf.back = top;
  const copy = merge({}, { top }).top;
  expect(copy).not.toBe(top);
  expect(leafOf(copy).back).toBe(copy);
});

test.each([1, 50])('copies twice what a source holds twice, %i levels down', (depth) => {
  const shared = { n: 1 };
  const { a, b } = leafOf(merge({}, chain(depth, { a: shared, b: shared })));
  expect([a, b]).toEqual([{ n: 1 }, { n: 1 }]);
  expect(a).not.toBe(b);
});

test('works as the callback of reduce', () => {
  expect([{ a: 1 }, { b: 2 }].reduce(merge, {})).toEqual({ a: 1, b: 2 });
});

test('a getter that gives a copy has its setter called with the merged copy', () => {
  let stored = { a: 1 };
  const target = {
    get options() {
      return { ...stored };
    },
    set options(value) {
      stored = value;
    },
  };
  merge(target, { options: { b: 2 } });
  expect(stored).toEqual({ a: 1, b: 2 });
});

test('a built-in that is the target is merged into, and those within it, but no prototype', () => {
  const global = runInNewContext('globalThis');
  merge(global.Error, { stackTraceLimit: 50, prototype: { admin: true } });
  merge(global, { Math: { TAU: 6 } });
  expect([global.Error.stackTraceLimit, global.Math.TAU]).toEqual([50, 6]);
  expect('admin' in global.Error.prototype).toBe(false);
});
