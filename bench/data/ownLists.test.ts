import { expect, test } from 'vitest';
import { withOwnLists } from './ownLists.js';

test('a list is copied, and keeps its items', () => {
  const list = [{ id: 1 }];
  const copy = withOwnLists(list);
  expect(copy).not.toBe(list);
  expect(copy[0]).toBe(list[0]);
});

test("a sample's lists are copied, and the rest is shared", () => {
  const sample = { orders: [{ id: 1 }], config: { port: 80 } };
  const copy = withOwnLists(sample);
  expect(copy).toEqual(sample);
  expect(copy.orders).not.toBe(sample.orders);
  expect(copy.config).toBe(sample.config);
});

test('any other input is left as it is', () => {
  const config = { ports: [80] };
  expect(withOwnLists(config)).toBe(config);
});
