import { expect, test } from 'vitest';
import { flip } from './flip.js';

function report(this: unknown, ...args: unknown[]) {
  return [this, ...args];
}

test('reverses however many arguments come, and passes on this', () => {
  expect(flip(report).call('self', 1, 2, 3)).toEqual(['self', 3, 2, 1]);
});

test('rejects what is not a function', () => {
  expect(() => flip(1 as any)).toThrow(new TypeError('Expected a function'));
});
