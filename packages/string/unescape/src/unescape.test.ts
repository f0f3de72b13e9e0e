import { expect, test } from 'vitest';
import { unescape } from './unescape.js';

test('restores the five special characters', () => {
  expect(unescape('a&amp;&lt;&gt;&quot;&#39;z')).toBe(`a&<>"'z`);
});

test('undoes one level only', () => {
  expect(unescape('&amp;amp; &&lt;')).toBe('&amp; &<');
});

test('leaves other entities and spellings', () => {
  expect(unescape('&nbsp;&#x27;&#039;&LT;&lt')).toBe('&nbsp;&#x27;&#039;&LT;&lt');
  expect(unescape(null)).toBe('');
});
