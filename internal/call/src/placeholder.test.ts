import { expect, test } from 'vitest';
import { findSlots, PLACEHOLDER } from './placeholder.js';

const marker = Symbol.for('dashlet.placeholder');

test('the default is the same symbol in every copy of the package', () => {
  expect(PLACEHOLDER).toBe(marker);
});

test('a value with the marker as an own key and the marker stand for each other', () => {
  const library = Object.assign(() => {}, { [marker]: true });
  const args = [library, 1, marker, { [marker]: true }, Object.create(library), null];
  expect(findSlots(args, PLACEHOLDER)).toEqual([0, 2, 3]);
  expect(findSlots(args, library)).toEqual([0, 2, 3]);
});

test('another placeholder replaces the default', () => {
  expect(findSlots([marker, '?', { [marker]: true }], '?')).toEqual([1]);
});

test('proxies that answer everything or nothing are ordinary arguments', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(findSlots([proxy, new Proxy({}, { has: () => true, get: () => true })], PLACEHOLDER)).toEqual([]);
});
