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

test('notices a write to an inherited method, and undoes that of either library', () => {
  const writing = (list, visit) => (Object.assign(Object.prototype.toString, { a: 1 }), copy(list, visit));
  expect(() => assertParity(copy, writing, parityCase, [])).toThrow('Changed toString.a');
  assertParity(writing, copy, parityCase, []);
  expect(Object.keys(Object.prototype.toString)).toEqual([]);
});

/** Two methods that differ on a tenth of the inputs, where the reference's answer is one too few. */
const rare = { args: fc.tuple(fc.noBias(fc.nat(9))) };
const faulty = (n) => (n === 0 ? 0 : n + 1);
const isZero = ({ args }) => args[0] === 0;

test.each([
  [
    'converts the input',
    { applies: isZero, convert: () => [1e-99], blur: (text) => text.replace('1e-99', '0') },
  ],
  ['corrects the method', { applies: isZero, correct: () => () => 1 }],
])('an excuse that %s accepts the right result, and no other', (_, excuse) => {
  const givingAtZero = (give) => (n) => (n === 0 ? give() : n + 1);
  const check = (give) => () => assertParity(faulty, givingAtZero(give), rare, [excuse]);
  expect(check(() => 1)).not.toThrow();
  expect(check(() => 42)).toThrow('Disagreed');
  expect(check(() => null.missing)).toThrow('Disagreed');
});

test('refuses an excuse that covers most runs', () => {
  const excuse = { applies: () => true, correct: () => () => 0 };
  expect(() =>
    assertParity(
      (n) => n + 1,
      () => 0,
      rare,
      [excuse],
    ),
  ).toThrow('share of runs excused');
});
