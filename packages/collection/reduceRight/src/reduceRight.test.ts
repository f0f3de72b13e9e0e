import { expect, test } from 'vitest';
import { reduceRight } from './reduceRight.js';

const join = (text, value, key) => `${text} ${key}:${value}`;

test('starts from the last value unless an initial result is passed, even an undefined one', () => {
  expect(reduceRight(['a', 'b', 'c'], join)).toBe('c 1:b 0:a');
  expect(reduceRight({ x: 'a', y: 'b' }, join)).toBe('b x:a');
  expect(reduceRight(['a'], join, undefined)).toBe('undefined 0:a');
});

test('gives the initial result for an empty collection', () => {
  expect(reduceRight([], join)).toBe(undefined);
  expect(reduceRight(null, join, 'none')).toBe('none');
});
