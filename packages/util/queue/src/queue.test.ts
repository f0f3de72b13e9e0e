import { expect, test } from 'vitest';
import { queue } from './queue.js';

test('gives back the first item first', () => {
  const { push, next, peek } = queue();
  expect([push(5), push(4), push(3)]).toEqual([1, 2, 3]);
  expect([next(), peek(), next()]).toEqual([5, 4, 4]);
});

test('tells an undefined item from none, and refills after running empty', () => {
  const line = queue([undefined]);
  expect([line.isEmpty(), line.next(), line.isEmpty()]).toEqual([false, undefined, true]);
  expect([line.peek(), line.next(), line.push('a'), line.next()]).toEqual([undefined, undefined, 1, 'a']);
});

test('shares no array with its caller', () => {
  const start = [1, 2];
  const line = queue(start);
  line.next();
  line.push(3);
  line.state.length = 0;
  expect([start, line.state]).toEqual([
    [1, 2],
    [2, 3],
  ]);
});

test('drains a million items', () => {
  const line = queue(Array.from({ length: 1_000_000 }, (_, index) => index));
  let inOrder = 0;
  while (line.next() === inOrder) inOrder++;
  expect(inOrder).toBe(1_000_000);
});
