import { expect, test } from 'vitest';
import { flip2 } from './flip2.js';

function report(this: unknown, ...args: unknown[]) {
  return [this, ...args];
}

test('swaps two arguments', () => {
  const capitolRegion = flip2((region: string, capitol: string) => `The capitol of ${region} is ${capitol}`);
  expect(capitolRegion('Thessalonica', 'Illyrica')).toBe('The capitol of Illyrica is Thessalonica');
});

test('leaves this and the other arguments, and puts a lone one second', () => {
  const made: any = flip2(report);
  expect([made.call('self', 1, 2, 3, 4), made.call('self', 1)]).toEqual([
    ['self', 2, 1, 3, 4],
    ['self', undefined, 1],
  ]);
});

test('rejects what is not a function', () => {
  expect(() => flip2(1 as any)).toThrow(new TypeError('Expected a function'));
});
