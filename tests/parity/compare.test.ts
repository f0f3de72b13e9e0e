import fc from 'fast-check';
import { expect, test } from 'vitest';
import { spyOf } from './case.js';
import { assertParity } from './compare.js';

const parityCase = {
  args: fc.tuple(
    fc.array(fc.nat(), { minLength: 2 }),
    spyOf((value) => value),
  ),
};
const copy = (list, visit) => list.map((value) => visit(value));

test('accepts a method that behaves the same', () => {
  expect(() => assertParity(copy, (list, visit) => copy(list, visit), parityCase, [])).not.toThrow();
});

test.each([
  ['another result', (list, visit) => [...copy(list, visit), 0]],
  ['the input in place of a copy', (list, visit) => (copy(list, visit), list)],
  ['a mutated input', (list, visit) => copy(list.splice(0), visit)],
  ['other callback arguments', (list, visit) => list.map(visit)],
  ['an error', (list, visit) => copy(list, visit).missing()],
])('notices %s', (_, ours) => {
  expect(() => assertParity(copy, ours, parityCase, [])).toThrow('Disagreed');
});

test('refuses a declared difference that excuses most runs', () => {
  expect(() => assertParity(copy, () => 0, parityCase, [{ explains: () => true }])).toThrow(
    'share of runs excused',
  );
});
