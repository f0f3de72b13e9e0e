import { expect, test } from 'vitest';
import { defaultsDeep } from './defaultsDeep.js';

test('fills only what is undefined, at any depth, and the first source wins', () => {
  const result = defaultsDeep(
    { a: { b: null }, list: [1] },
    { a: { b: 1, c: 2 }, list: [7, 8] },
    { a: { c: 3, d: 4 } },
  );
  expect(result).toEqual({ a: { b: null, c: 2, d: 4 }, list: [1, 8] });
});

test('keeps a primitive where the source has an object', () => {
  expect(defaultsDeep({ a: 0 }, { a: { b: 1 } })).toEqual({ a: 0 });
});

test('does not share plain data with its sources', () => {
  const source = { a: { b: 1 } };
  defaultsDeep({}, source, { a: { c: 2 } });
  expect(source).toEqual({ a: { b: 1 } });
});

test('fills names that every object inherits, but leaves the methods of a class', () => {
  class Job {
    run() {}
  }
  const job = defaultsDeep(new Job(), { run: { x: 1 }, valueOf: { x: 1 } });
  expect(Object.entries(job)).toEqual([['valueOf', { x: 1 }]]);
  expect(Object.keys(Job.prototype.run)).toEqual([]);
});

test('keeps a value where the source is circular', () => {
  const node: any = { id: 1 };
  node.self = node;
  expect(defaultsDeep({ node: { self: 5 } }, { node })).toEqual({ node: { self: 5, id: 1 } });
});

test('keeps a NaN where the defaults have an object', () => {
  const defaults = Object.assign(Object.create(null), { limit: { most: 1 } });
  expect(defaultsDeep({ limit: NaN }, defaults)).toEqual({ limit: NaN });
});

test('enters the prototype of a class only if the class is the target', () => {
  class Job {}
  defaultsDeep({ Job }, { Job: { queue: 'main', prototype: { admin: true } } });
  defaultsDeep(Job, { prototype: { retries: 3 } });
  expect([{ ...Job }, { ...Job.prototype }]).toEqual([{ queue: 'main' }, { retries: 3 }]);
});

test("takes a source's own toString, but not the one that its class gives it", () => {
  const inherited = Object.create({ toString: () => 'class', a: 1 });
  expect(Object.keys(defaultsDeep({}, inherited))).toEqual(['a']);
  expect(String(defaultsDeep({}, { toString: () => 'own' }))).toBe('own');
});
