import { expect, test } from 'vitest';
import { stack } from './stack.js';

test('gives back the last item first', () => {
  const { push, pop, peek } = stack();
  expect([push(5), push(4), push(3)]).toEqual([1, 2, 3]);
  expect([pop(), peek(), pop()]).toEqual([3, 4, 4]);
});

test('tells an undefined item from none', () => {
  const pile = stack([undefined]);
  expect([pile.isEmpty(), pile.pop(), pile.isEmpty()]).toEqual([false, undefined, true]);
  expect([pile.peek(), pile.pop(), pile.push(1)]).toEqual([undefined, undefined, 1]);
});

test('shares no array with its caller', () => {
  const start = [1];
  const pile = stack(start);
  [2, 3].forEach(pile.push);
  pile.state.length = 0;
  expect([start, pile.state]).toEqual([[1], [1, 2, 3]]);
});
