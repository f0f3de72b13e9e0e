import { expect, test } from 'vitest';
import { spread } from './spread.js';

function report(this: unknown, ...args: unknown[]) {
  return [this, ...args];
}

test('spreads the list at a position, and drops what follows', () => {
  expect(spread(report).call('self', [1, 2])).toEqual(['self', 1, 2]);
  expect(spread(report, 1).call('self', 1, [2, 3], 4)).toEqual(['self', 1, 2, 3]);
});

test('spreads array-likes, and takes a missing list as empty', () => {
  expect(spread(report)('ab' as any)).toEqual([undefined, 'a', 'b']);
  expect(spread(report, 1)(1)).toEqual([undefined, 1]);
});

test('rejects what is not a function', () => {
  expect(() => spread(1 as any)).toThrow(new TypeError('Expected a function'));
});
