import { expect, test } from 'vitest';
import { assignWith } from './assignWith.js';

test('passes both values, the key and both objects', () => {
  const [target, source] = [{ a: 1 }, { a: 2 }];
  const calls: unknown[] = [];
  assignWith(target, source, (...args) => void calls.push(args));
  expect(calls).toEqual([[1, 2, 'a', target, source]]);
});

test('uses the answer, or the incoming value for undefined, and skips inherited keys', () => {
  const source = Object.assign(Object.create({ c: 5 }), { a: 2, b: 3 });
  expect(assignWith({ a: 1 }, source, (current) => current)).toEqual({ a: 1, b: 3 });
});

test('takes a lone function for a source', () => {
  expect(
    assignWith(
      {},
      Object.assign(() => 0, { a: 1 }),
    ),
  ).toEqual({ a: 1 });
});

test('never hands the customizer a class or prototype', () => {
  const result = assignWith({}, JSON.parse('{"constructor":1,"__proto__":1}'), (current) => typeof current);
  expect(Object.values(result)).toEqual(['undefined', 'undefined']);
});
