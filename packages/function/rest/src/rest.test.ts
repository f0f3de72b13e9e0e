import { expect, test } from 'vitest';
import { rest } from './rest.js';

function report(this: unknown, ...args: unknown[]) {
  return [this, ...args];
}

test('gathers into the last parameter', () => {
  const made = rest((a: unknown, b: unknown, others: unknown[]) => [a, b, others]) as any;
  expect([made(1, 2, 3, 4), made(1)]).toEqual([
    [1, 2, [3, 4]],
    [1, undefined, []],
  ]);
});

test('gathers from a given position, and passes on this', () => {
  expect(rest(report, 1).call('self', 1, 2)).toEqual(['self', 1, [2]]);
  expect(rest(report, -1).call('self', 1, 2)).toEqual(['self', [1, 2]]);
});

test('rejects what is not a function', () => {
  expect(() => rest(1 as any)).toThrow(new TypeError('Expected a function'));
});

test.each([0, 1, 2, 3, 4])('gathers from position %i, however many arguments come', (start) => {
  const made = rest(report, start);
  expect(made).toHaveLength(0);
  for (let count = 0; count <= 6; count++) {
    const args = [null, 1, 2, 3, 4, 5].slice(0, count);
    const fixed = Array.from({ length: start }, (_, index) => args[index]);
    expect(made.apply('self', args)).toStrictEqual(['self', ...fixed, args.slice(start)]);
  }
});
