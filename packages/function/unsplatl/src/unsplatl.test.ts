import { expect, test } from 'vitest';
import { unsplatl } from './unsplatl.js';

test('gathers the leading arguments', () => {
  const joinArgs = unsplatl((names: string[], joiner: string) => names.join(joiner));
  expect(joinArgs('Olympiodorus', 'Syrianus', ' & ')).toBe('Olympiodorus & Syrianus');
});

test('gathers none when there are too few, and all when there are no other parameters', () => {
  expect((unsplatl((items, a, b) => [items, a, b]) as any)(1)).toEqual([[], 1, undefined]);
  expect(unsplatl((...args: unknown[]) => args)(1, 2)).toEqual([[1, 2]]);
});

test('rejects what is not a function', () => {
  expect(() => unsplatl(null as any)).toThrow(new TypeError('Expected a function'));
});
