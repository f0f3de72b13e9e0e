import { expect, test } from 'vitest';
import { conforms } from './conforms.js';

test('tests each object that it is given', () => {
  expect([{ n: 1 }, { n: 1.5 }, {}, null].map(conforms({ n: Number.isInteger }))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test('ignores later changes to the rules', () => {
  const rules = { n: () => true };
  const passes = conforms(rules);
  rules.n = () => false;
  expect(passes({ n: 1 })).toBe(true);
});
