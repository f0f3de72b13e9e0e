import { expect, test, vi } from 'vitest';
import { createEngine } from './engine.js';

function chain(value?: unknown): any {
  const engine = createEngine({ fusible: {}, itemsOf: (result) => result });
  engine.addStep('plus', (n, amount) => n + amount);
  return engine.start(value, true);
}

test('nothing runs before value(), and each call runs the steps again', () => {
  const visit = vi.fn();
  const steps = chain(1).tap(visit).plus(2);
  expect(visit).not.toHaveBeenCalled();
  expect([steps.value(), steps.value()]).toEqual([3, 3]);
  expect(visit.mock.calls).toEqual([[1], [1]]);
});

test('a step returns a new chain, so chains branch', () => {
  const trunk = chain(1).plus(1);
  const [left, right] = [trunk.plus(10), trunk.thru(String)];
  expect([left.value(), right.value(), trunk.value()]).toEqual([12, '2', 2]);
});

test('commit runs the steps once, and starts from their result', () => {
  const visit = vi.fn();
  const committed = chain(1).tap(visit).plus(1).commit();
  expect([committed.value(), committed.plus(1).value(), committed.plant(7).value()]).toEqual([2, 3, 7]);
  expect(visit).toHaveBeenCalledTimes(1);
});

test('toFunction takes one argument, so it can be a callback', () => {
  expect([1, 2].map(chain().plus(5).toFunction())).toEqual([6, 7]);
});

test('a chain stands for its result in JSON, arithmetic and for…of', () => {
  expect(JSON.stringify({ total: chain(1).plus(2) })).toBe('{"total":3}');
  expect(chain(1).plus(2) * 2).toBe(6);
  const list = chain([1, 2]);
  expect([...list, ...list]).toEqual([1, 2, 1, 2]);
});

test('the Array methods change the array when they run, and pass it on', () => {
  const list = [3, 1];
  const steps = chain(list)
    .push(20, 4)
    .unshift(5)
    .sort((a, b) => a - b);
  expect(list).toEqual([3, 1]);
  expect(steps.value()).toBe(list);
  expect(list).toEqual([1, 3, 4, 5, 20]);
});

test('pop, shift and splice pass on what they remove', () => {
  const list = [1, 3, 4, 5, 20];
  expect(chain(list).splice(1, 1).value()).toEqual([3]);
  expect([chain(list).pop().value(), chain(list).shift().value(), list]).toEqual([20, 1, [4, 5]]);
});

test('the Array methods leave other values alone', () => {
  expect([chain('ab').push('c').value(), chain(null).sort().value(), chain('ab').pop().value()]).toEqual([
    'ab',
    null,
    undefined,
  ]);
});

test('an error comes out of value(), and the chain can be used again', () => {
  const steps = chain('{').thru(JSON.parse);
  expect(() => steps.value()).toThrow(SyntaxError);
  expect(steps.plant('[]').value()).toEqual([]);
});

test('a chain may have 200,000 steps', () => {
  let steps = chain(0);
  for (let count = 0; count < 200_000; count++) steps = steps.plus(1);
  expect(steps.value()).toBe(200_000);
});
