import { expect, test } from 'vitest';
import { nest } from './nest.js';

const [red, blue, orange, yellow, pink, purple] = [
  ['square', 'red', 5],
  ['square', 'blue', 10],
  ['square', 'orange', 5],
  ['circle', 'yellow', 5],
  ['circle', 'pink', 10],
  ['oval', 'purple', 5],
].map(([shape, color, qty]) => ({ shape, color, qty }));

test('groups by each key in turn, given one by one or in an array', () => {
  const stock = Object.freeze([red, blue, orange, yellow, pink, purple]);
  const expected = {
    square: { 5: [red, orange], 10: [blue] },
    circle: { 5: [yellow], 10: [pink] },
    oval: { 5: [purple] },
  };
  expect(nest(stock, 'shape', 'qty')).toEqual(expected);
  expect(nest(stock, ['shape', (item) => item.qty])).toEqual(expected);
});

test('groups once for one key, and copies the values for none', () => {
  const list = [red, pink];
  expect(nest(list, { qty: 5 })).toEqual({ true: [red], false: [pink] });
  expect(nest(list)).toEqual([red, pink]);
  expect(nest(list)).not.toBe(list);
  expect(nest(null, 'shape')).toEqual({});
});

test('keeps risky names as own keys at every level', () => {
  const groups = nest(
    [
      ['__proto__', 'x'],
      ['constructor', '__proto__'],
    ],
    0,
    1,
  );
  expect(JSON.stringify(groups)).toBe(
    '{"__proto__":{"x":[["__proto__","x"]]},"constructor":{"__proto__":[["constructor","__proto__"]]}}',
  );
  expect({}).not.toHaveProperty('x');
});

test('nests 100,000 levels deep', () => {
  let group = nest(['a'], Array(100_000).fill('length'));
  for (let level = 0; level < 100_000; level++) group = group[1];
  expect(group).toEqual(['a']);
});
