import { expect, test } from 'vitest';
import { slugify } from './slugify.js';

test.each([
  ['  Hello,   World! ', 'hello-world'],
  ["Don't stop, l’été", 'dont-stop-lete'],
  ['iPhone15 snake_case a/b', 'iphone15-snake-case-a-b'],
  ['Straße Łódź Æsir İstanbul', 'strasse-lodz-aesir-istanbul'],
  ['Tiếng Việt, Timișoara, ǿ', 'tieng-viet-timisoara-o'],
  ['Cafe\u0301 ﬁn Ｗｅｂ', 'cafe-fin-web'],
  ['Йошкар-Ола Ελλάδα', 'йошкар-ола-ελλάδα'],
  ['हिन्दी 한국어 がぎ、東京', 'हिन्दी-한국어-がぎ-東京'],
  ['и\u0306', 'й'],
  ['I ❤️ 1️⃣ you', 'i-1-you'],
  ['?!', ''],
  [null, ''],
])('turns %j into %j', (text, slug) => {
  expect(slugify(text)).toBe(slug);
});

test('takes any separator, and works as the callback of map', () => {
  expect(['', '$&'].map((separator) => slugify('A-b c', { separator }))).toEqual(['abc', 'a$&b$&c']);
  expect(['A b', 'C d'].map(slugify)).toEqual(['a-b', 'c-d']);
});

test('treats ASCII alike with and without other text beside it', () => {
  for (let code = 0; code < 128; code++) {
    const text = `A${String.fromCharCode(code)}1`;
    expect(slugify(`${text} é`)).toBe(`${slugify(text)}-e`);
  }
});
