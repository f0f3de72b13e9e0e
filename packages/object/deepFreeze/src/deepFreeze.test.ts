import { expect, test, vi } from 'vitest';
import { deepFreeze } from './deepFreeze.js';

test('freezes in place, under any key and under what is frozen already', () => {
  const [item, hidden, marked] = [{}, [], {}];
  const data = Object.defineProperty({ list: Object.freeze([item]), [Symbol('s')]: marked }, 'h', {
    value: hidden,
  });
  expect(deepFreeze(data)).toBe(data);
  expect([data, item, hidden, marked].map(Object.isFrozen)).toEqual([true, true, true, true]);
});

test('runs no getter', () => {
  const get = vi.fn();
  const data = [{}, []].map((owner) => Object.defineProperty(owner, 0, { get, enumerable: true }));
  expect(deepFreeze(data).map(Object.isFrozen)).toEqual([true, true]);
  expect(get).not.toHaveBeenCalled();
});

test('leaves other values alone, built-in prototypes among them', () => {
  const instance = new (class Box {
    inner = {};
  })();
  const leaves = [new Map(), new Uint8Array(1), () => {}, instance, Math, Object.prototype, Array.prototype];
  deepFreeze({ leaves });
  expect([...leaves, instance.inner].filter(Object.isFrozen)).toEqual([]);
  expect(deepFreeze(null)).toBeNull();
});
