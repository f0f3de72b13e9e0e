import { expect, test } from 'vitest';
import { cloneDeepWith } from './cloneDeepWith.js';

test('asks about parents before their children, with keys and parents', () => {
  const root = { list: [1], z: 2 };
  const calls: unknown[][] = [];
  expect(cloneDeepWith(root, (...args) => void calls.push(args.slice(0, 3)))).toEqual({ list: [1], z: 2 });
  expect(calls).toEqual([[root], [[1], 'list', root], [1, 0, [1]], [2, 'z', root]]);
});

test('does not look into what the customizer returns', () => {
  const kept = { n: 1 };
  const copy = cloneDeepWith({ kept, n: 1 }, (value) =>
    value === kept ? kept : value === 1 ? 2 : undefined,
  );
  expect(copy).toEqual({ kept: { n: 1 }, n: 2 });
  expect(copy.kept).toBe(kept);
});

test('shows the customizer the copies made so far', () => {
  const root: any = {};
  root.self = root;
  expect(
    cloneDeepWith(root, (value, _key, _parent, copies) => (copies?.has(value) ? 'again' : undefined)),
  ).toEqual({ self: 'again' });
});

test('keeps cycles without a customizer', () => {
  const list: unknown[] = [];
  list.push(list);
  const copy = cloneDeepWith(list);
  expect([copy === list, copy[0] === copy]).toEqual([false, true]);
});
