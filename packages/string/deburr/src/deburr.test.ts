import { expect, test } from 'vitest';
import { deburr } from './deburr.js';

test('spells accented letters and ligatures in ASCII', () => {
  expect(deburr('Ångström Œuvre Þór ĳs ıŁ')).toBe('Angstrom Oeuvre Thor ijs iL');
});

test('drops combining marks', () => {
  expect(deburr('e\u0301\u0323a\u20d7')).toBe('ea');
});

test('leaves signs and other letters', () => {
  expect(deburr('2×3÷4 ệ й')).toBe('2×3÷4 ệ й');
  expect(deburr(null)).toBe('');
});
