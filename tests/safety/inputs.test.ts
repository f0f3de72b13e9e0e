// A method changes no argument, unless changing its first one is its job.
import { expect, test } from 'vitest';
import { loadMethod } from '../support/library.js';
import { EVERY_FUNCTION, outcomeOf } from './sweep.js';

const MUTATORS =
  `assign assignIn assignInWith assignWith bindAll defaults defaultsDeep extend extendWith fill merge
  mergeWith mixin pull pullAll pullAllBy pullAllWith pullAt remove reverse set setWith unset update
  updateWith`.split(/\s+/);

const SAMPLES: Record<string, () => unknown> = {
  record: () => ({ a: { b: 1 }, list: [{ id: 1 }], run: () => 1 }),
  other: () => ({ a: { c: 2 }, list: [{ name: 'x' }, 2] }),
  rows: () => [{ a: 2 }, { a: 1 }, [3]],
  numbers: () => [2, 0, 1],
  paths: () => ['a', 'a.b', 'a.c', 'list[0].id'],
  name: () => 'run',
  index: () => 1,
  callback: () => (value: unknown) => value,
};

const NAMES = Object.keys(SAMPLES);
const PAIRS = NAMES.flatMap((first) => NAMES.map((second) => [first, second]));
const SHAPES = [...PAIRS, ...PAIRS.flatMap((pair) => ['other', 'callback'].map((last) => [...pair, last]))];

/** Every key and value within a sample, with functions told apart by name. */
const print = (value: unknown) =>
  JSON.stringify(value, (_, part) => (typeof part === 'function' ? [part.name, { ...part }] : part));
const PRINTS = Object.fromEntries(NAMES.map((name) => [name, print(SAMPLES[name]())]));

/** The positions at which some call changed an argument. */
function changedPositions(method: unknown): number[] {
  const changed = new Set<number>();
  for (const shape of SHAPES) {
    const args = shape.map((name) => SAMPLES[name]());
    outcomeOf(method, args);
    shape.forEach((name, position) => print(args[position]) === PRINTS[name] || changed.add(position));
  }
  return [...changed];
}

test.each(EVERY_FUNCTION.filter((name) => !MUTATORS.includes(name)))(
  '%s changes no argument',
  async (name) => {
    expect(changedPositions(await loadMethod(name))).toEqual([]);
  },
);

test.each(MUTATORS)('%s changes its first argument and no other', async (name) => {
  expect(changedPositions(await loadMethod(name))).toEqual([0]);
});

class Order {
  lines = [{ id: 1, count: 2 }];
}

test.each<[string, (method: any, order: Order) => any, unknown]>([
  ['omit', (method, order) => method({ order }, 'order.lines[0].id'), { count: 2 }],
  ['omitDeep', (method, order) => method({ order }, 'id'), { count: 2 }],
  ['setPath', (method, order) => method({ order }, 'order.lines[0].id', 9), { id: 9, count: 2 }],
  ['updatePath', (method, order) => method({ order }, 'order.lines[0].id', String), { id: '1', count: 2 }],
  ['pick', (method, order) => method({ order }, 'order', 'order.lines[0].id'), { id: 1, count: 2 }],
  [
    'zipObjectDeep',
    (method, order) => method(['order', 'order.lines[0].id'], [order, 9]),
    { id: 9, count: 2 },
  ],
])('%s follows a path into an instance without changing it', async (name, run, line) => {
  const order = new Order();
  const result = run(await loadMethod(name), order);
  expect(result.order).toBeInstanceOf(Order);
  expect(result.order.lines).toEqual([line]);
  expect(order).toStrictEqual(new Order());
});

test.each([
  ['omit', 'secret'],
  ['omitDeep', 'secret'],
  ['pick', 'id'],
  ['filterKeys', (key) => key === 'id'],
  ['rejectKeys', (key) => key === 'secret'],
])('%s never runs the getter of a key that it drops', async (name, choice) => {
  const user = {
    id: 7,
    get secret() {
      throw new Error('The getter ran');
    },
  };
  expect((await loadMethod(name))(user, choice)).toEqual({ id: 7 });
});
