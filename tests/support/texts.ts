// Generators of text that reaches the rules for words and for characters.
import fc from 'fast-check';

const from = (units: string[], maxLength = 10) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength, size: 'max' });

const LETTERS = [...'abstABST', 'foo', 'Bar', 'XML'];
const NUMBERS = [...'0124', '1st', '2nd', '3rd', 'th', '1ST', '2ND', '3RD', 'TH'];
const CONTRACTIONS = ["'", '’', "'d", "'ll", '’re', "'ve", "'m", "'t", "'S", '’LL', "'RE", "'VE"];
const ACCENTED = [...'éÉßÆ×ŉİǆΣσж中'];
const CLUSTER_PARTS = [...'\u0301\u20e3\ufe20\ufe0f\ufe0e\u200d\u200d😀✈🏽🇳🇴𐐨𐐀', '\ud83d', '\udc00'];

export const asciiText = from([...LETTERS, ...NUMBERS, ...' _-.']);
export const clusterText = from([...'aB ', ...CLUSTER_PARTS]);

/** Identifiers and prose, in ASCII and beyond. */
export const wordyText = fc.oneof(
  asciiText,
  from([...'aA1 ']),
  from([...'aAaA1 жж😀', '\ud83d', "'d", "'D"]),
  from([...LETTERS, ...NUMBERS, ...CONTRACTIONS, ...ACCENTED, ...' _']),
  from([...LETTERS, ...ACCENTED, ...CLUSTER_PARTS, ' ']),
  clusterText,
  fc.string({ unit: 'binary' }),
);

export const spacedText = from([...'ab_- \t\n\u00a0\u180e\u200b\u2028\ufeff']);
export const markupText = from([
  ...'&<>"\'`a;^$.*+?()[]{}|\\/-',
  '&amp;',
  '&lt;',
  '&gt;',
  '&quot;',
  '&#39;',
  '&#x27;',
  'lt;',
]);
export const numericText = from([...'0189fz -+.\ufeff', '0x', '0X', '0b'], 5);

/** Every text made of up to `most` of these units. */
export function textsOver(units: string[], most: number): string[] {
  if (most === 0) return [''];
  return ['', ...textsOver(units, most - 1).flatMap((text) => units.map((unit) => text + unit))];
}
