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

test.each([[[]], [[1]], [[1, 2]], [[1, 2, 3]], [[1, 2, 3, 4]]])(
  'passes on %j in reverse, with `this` or `new`',
  (args) => {
    function Echo(...given) {
      return { self: new.target ?? this, given };
    }
    const Flipped = flip(Echo);
    expect(Flipped.call('self', ...args)).toEqual({ self: 'self', given: args.toReversed() });
    expect(new Flipped(...args)).toEqual({ self: Echo, given: args.toReversed() });
  },
);
