import _ from 'dashlet';
import { expect, test, vi } from 'vitest';
import { methods } from '../../../../tests/support/library.js';
import { chain } from './chain.js';

test('every method that is a function is a step', () => {
  const steps = chain(0);
  const missing = methods.map(({ id }) => id).filter((id) => typeof steps[id] !== 'function');
  expect(missing).toEqual(['templateSettings']);
});

test('a step that gives a single value still returns a chain', () => {
  expect(chain([4, 9]).sum().add(1).value()).toBe(14);
  expect(
    chain([{ id: 'a7' }])
      .head()
      .get('id')
      .toUpper()
      .value(),
  ).toBe('A7');
});

test('a filter runs only until take has enough', () => {
  const isEven = vi.fn((n) => n % 2 === 0);
  expect(chain(_.range(1, 10_000)).filter(isEven).take(2).value()).toEqual([2, 4]);
  expect(isEven).toHaveBeenCalledTimes(4);
});

test('with a late value, a chain is a reusable function that can be extended', () => {
  const sumOfSquares = chain().power(2).sum();
  const run = sumOfSquares.toFunction();
  expect([run([1, 2, 3]), run([4, 5, 6])]).toEqual([14, 77]);
  expect(sumOfSquares.power(2).toFunction()([1, 2, 3])).toBe(196);
  expect(sumOfSquares.power(2).toFunction()([4, 5, 6])).toBe(5929);
});

test('plant gives the steps another value, and leaves the first chain as it was', () => {
  const first = chain([1, 2, 3, 4]).power(2).sum();
  expect([first.plant([5, 6, 7, 8]).value(), first.value()]).toEqual([174, 30]);
});

test('steps of every category follow each other', () => {
  expect(
    chain([1, 2, 3, 4])
      .without(2, 3)
      .reject((n) => n > 1)
      .value(),
  ).toEqual([1]);
  expect(chain('hello world').camelCase().upperFirst().value()).toBe('HelloWorld');
  expect(chain({ a: 1, b: 2 }).pick('a').merge({ c: 3 }).toPairs().reverse().value()).toEqual([
    ['c', 3],
    ['a', 1],
  ]);
  expect(
    chain((a, b) => a - b)
      .partial(_, 1)
      .value()(5),
  ).toBe(4);
});

test('mixin returns the function it was called on, and shares its steps with the library', () => {
  try {
    expect(chain.mixin({ halved: (n) => n / 2 })).toBe(chain);
    expect(chain(8).halved().value()).toBe(4);
    expect(_.halved(8)).toBe(4);
  } finally {
    delete _.halved;
    delete _.prototype.halved;
  }
});
