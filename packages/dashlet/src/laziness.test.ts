import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import _, { chain } from './index.js';

function* naturals(onClose = () => {}) {
  try {
    for (let n = 0; ; n++) yield n;
  } finally {
    onClose();
  }
}

const isOdd = (n) => n % 2 === 1;

describe('fused steps', () => {
  const iteratee = fc.constantFrom(
    (n) => n > 1,
    (n) => n + 1,
    (_item, index) => index % 3,
    (n, index) => ({ a: index, n }),
    (_item, _index, list) => list.length,
    () => true,
    _.sortBy,
    'a',
    { a: 1 },
    ['a', 0],
    undefined,
  );
  const count = fc.constantFrom([], [0], [1], [2], [5], [-1], [1.5], ['2'], [NaN], [null], [Infinity]);
  const oneIteratee = iteratee.map((value) => [value]);
  const step = fc.oneof(
    fc.tuple(fc.constantFrom('map', 'filter', 'reject', 'takeWhile'), oneIteratee),
    fc.tuple(fc.constantFrom('take', 'drop'), count),
    fc.tuple(fc.constantFrom('compact', 'uniq', 'tail'), fc.constant([])),
  );
  const ending = fc.constantFrom(
    [],
    [['head', []]],
    [['find', [isOdd]]],
    [['find', [isOdd, 2]]],
    [['take', [2, 'guard']]],
  );
  const steps = fc.tuple(fc.array(step, { minLength: 1, maxLength: 6 }), ending).map((parts) => parts.flat());
  const list = fc.array(fc.constantFrom(0, 1, 2, 3, null, { a: 1 }, [2, 1]), { maxLength: 12 });
  const eager = (items, calls) => calls.reduce((value, [name, args]) => _[name](value, ...args), items);
  const lazy = (items, calls) => calls.reduce((value, [name, args]) => value[name](...args), chain(items));
  const settings = { seed: 1, numRuns: 3000 };

  test('give the results of the methods, on arrays', () => {
    fc.assert(
      fc.property(list, steps, (items, calls) => {
        expect(lazy(items, calls).value()).toEqual(eager(items, calls));
      }),
      settings,
    );
  });

  test('give the results of the methods, on iterators and through for…of', () => {
    fc.assert(
      fc.property(list, fc.array(step, { maxLength: 6 }), (items, calls) => {
        const all = [['filter', [() => true]], ...calls];
        expect(lazy(items.values(), all).value()).toEqual(eager(items, all));
        expect([...lazy(items.values(), all)]).toEqual(eager(items, all));
      }),
      settings,
    );
  });

  test('pass each item through all of them before the next is read', () => {
    const order = [];
    const note = (label) => (n) => order.push(label + n) && n;
    chain([1, 2, 3]).map(note('m')).filter(note('f')).take(2).value();
    expect(order).toEqual(['m1', 'f1', 'm2', 'f2']);
  });

  test.each([
    ['head', (steps) => steps.head(), 0, 1],
    ['first', (steps) => steps.first(), 0, 1],
    ['find', (steps) => steps.find((n) => n > 3), 4, 3],
    ['takeWhile', (steps) => steps.takeWhile((n) => n < 3), [0, 2], 3],
    ['compact, drop and take', (steps) => steps.compact().drop(1).take(1), [4], 3],
    ['reject and take', (steps) => steps.reject((n) => n < 2).take(), [2], 2],
    ['take(0)', (steps) => steps.take(0), [], 0],
  ])('stop early at %s', (_name, finish, result, calls) => {
    for (const source of [_.range(1000), naturals()]) {
      const double = vi.fn((n) => n * 2);
      expect(finish(chain(source).map(double)).value()).toEqual(result);
      expect(double).toHaveBeenCalledTimes(calls);
    }
  });

  test('give the whole list to a callback that may want it', () => {
    const doubled = chain([1, 2, 3]).map((n) => n * 2);
    expect(
      doubled
        .map((n, _index, all) => n / all.length)
        .take(1)
        .value(),
    ).toEqual([2 / 3]);
    expect(
      doubled
        .map((...args) => args[2].length)
        .take(1)
        .value(),
    ).toEqual([3]);
  });

  test('stop early in a filter, a map and a take, and number what passed', () => {
    const passes = vi.fn(isOdd);
    expect(
      chain(_.range(100))
        .filter(passes)
        .map((n, index) => `${index}:${n}`)
        .take(2)
        .value(),
    ).toEqual(['0:1', '1:3']);
    expect(passes).toHaveBeenCalledTimes(4);
  });

  test('let a method tell that it is a callback', () => {
    const rows = chain([
      [
        [2, 0],
        [1, 9],
      ],
      null,
      [
        [4, 0],
        [3, 9],
      ],
    ]);
    const sorted = [
      [
        [1, 9],
        [2, 0],
      ],
      [
        [3, 9],
        [4, 0],
      ],
    ];
    expect(rows.filter().map(_.sortBy).value()).toEqual(sorted);
    expect(rows.compact().map(_.sortBy).value()).toEqual(sorted);
  });

  test('read holes as undefined', () => {
    expect(chain([1, , 3]).map(String).drop(1).value()).toEqual(['undefined', '3']);
  });

  test('may number 50,000', () => {
    let steps = chain([0]);
    for (let index = 0; index < 50_000; index++) steps = steps.map((n) => n + 1);
    expect(steps.value()).toEqual([50_000]);
  });
});

describe('an endless iterator', () => {
  test('is read only as far as needed, then closed', () => {
    const onClose = vi.fn();
    expect(chain(naturals(onClose)).drop(2).filter(isOdd).take(2).sum().value()).toBe(8);
    expect(onClose).toHaveBeenCalledTimes(1);
  });

  test('is closed when a callback throws', () => {
    const onClose = vi.fn();
    expect(() =>
      chain(naturals(onClose))
        .map((n) => n.missing())
        .take(1)
        .value(),
    ).toThrow(TypeError);
    expect(onClose).toHaveBeenCalledTimes(1);
  });

  test('needs no take in for…of', () => {
    const [first, second] = chain(naturals()).filter(isOdd).map(String);
    const [zero] = chain(naturals());
    expect([first, second, zero]).toEqual(['1', '3', 0]);
  });

  test('may come from a step, which makes the chain repeatable', () => {
    const steps = chain()
      .thru(() => naturals())
      .take(2);
    expect([steps.value(), steps.value()]).toEqual([
      [0, 1],
      [0, 1],
    ]);
  });
});

test('Maps and Sets go to the methods, with their keys', () => {
  expect(
    chain(
      new Map([
        ['a', 1],
        ['b', 2],
      ]),
    )
      .map((n, key) => key + n)
      .take(1)
      .value(),
  ).toEqual(['a1']);
  expect(
    chain(new Set([1, 2, 3]))
      .filter(isOdd)
      .drop()
      .value(),
  ).toEqual([3]);
});
