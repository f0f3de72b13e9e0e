import { expect, test } from 'vitest';
import { capitalizeWords } from './capitalizeWords.js';

test.each([
  ['hello,  WORLD! (again)', 'Hello,  World! (Again)'],
  ['well-known and/or snake_case', 'Well-Known And/Or Snake_Case'],
  ["it's o’neil's 'quote'", "It's O’neil's 'Quote'"],
  ['élan e\u0301cole', 'Élan E\u0301cole'],
  ['the 1ST 3d', 'The 1st 3d'],
  ['ΟΔΟΣ привет 東京', 'Οδος Привет 東京'],
  [undefined, ''],
])('turns %j into %j', (text, result) => {
  expect(capitalizeWords(text)).toBe(result);
});
