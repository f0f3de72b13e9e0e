// Quadratic code could not finish these texts within the time limit.
import { describe, expect, test } from 'vitest';
import { loadMethod } from '../support/library.js';

const LENGTH = 1e6;

// Each unit, when repeated, is a worst case for some way of scanning.
const CLUSTERS = ['\u0301', '😀\u200d', '🇳', '\ud83d'];
const LETTERS = ['A', '1', 'Aж', "A'", '1st1'];

/** One call for each scanner. The other string methods are built on these, or on a native method. */
const CALLS: [string, string[], ...unknown[]][] = [
  ['words', [...LETTERS, ...CLUSTERS, 'жжжжA1']],
  ['camelCase', ['é', "A'"]],
  ['titleCase', ['A', "'", '\u0301', '😀\u200d']],
  ['escape', ['&']],
  ['unescape', ['&', '&amp']],
  ['escapeRegExp', ['\\']],
  ['split', CLUSTERS, ''],
  ['pad', ['🇳'], 2 * LENGTH, '😀-'],
  ['trim', ['😀'], 'x😀'],
  ['truncate', [' ', '🇳'], { length: LENGTH / 8, separator: / / }],
  ['limitWords', [' ', 'a '], LENGTH],
];

describe.each(CALLS)('%s', (name, units, ...args) => {
  test.each(units)('gets through a million characters of %j', async (unit) => {
    const method = await loadMethod(name);
    expect(method(`x${unit.repeat(LENGTH / unit.length)}1`, ...args).length).toBeGreaterThan(0);
  });
});

test('template compiles a million characters of tags', async () => {
  const template = await loadMethod('template');
  expect(template('<%= n %>ab'.repeat(LENGTH / 10), { variable: 'n' })(1)).toHaveLength(0.3 * LENGTH);
});
