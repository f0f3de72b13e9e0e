// Slow patterns are shown by size: quadratic code could not finish a million characters within the time limit.
import { template } from 'dashlet.template';
import { toNumber } from 'dashlet.tonumber';
import { trim } from 'dashlet.trim';
import { trimEnd } from 'dashlet.trimend';
import { trimStart } from 'dashlet.trimstart';
import { words } from 'dashlet.words';
import { describe, expect, test, vi } from 'vitest';

const MILLION = 1e6;

describe('slow patterns', () => {
  const gapped = `1${' '.repeat(MILLION)}1`;

  test.each(Object.entries({ trim, trimEnd, trimStart }))('%s passes over inner white space', (_, method) => {
    expect(method(gapped)).toHaveLength(MILLION + 2);
  });

  test.each(Object.entries({ trim, trimEnd, trimStart }))(
    '%s takes a long list of characters',
    (_, method) => {
      expect(method('ж'.repeat(MILLION), `${'я'.repeat(MILLION)}ж`)).toBe('');
    },
  );

  test('toNumber passes over inner white space', () => {
    expect(toNumber(gapped)).toBe(NaN);
    expect(toNumber(`${' '.repeat(MILLION)}1`)).toBe(1);
  });

  test('words passes over long runs of capitals and digits', () => {
    expect(words('A'.repeat(MILLION))).toHaveLength(1);
    expect(words(`${'A'.repeat(MILLION)}1`)).toHaveLength(2);
    expect(words(`${'1'.repeat(MILLION)}x`)).toHaveLength(2);
  });

  test.each(['<%', '<%=', '<%-', '${', '<%${', '${\\}'])('template passes over unclosed %s', (opening) => {
    const text = opening.repeat(MILLION / 2);
    expect(template(text)() === text).toBe(true);
  });

  test('template passes over unclosed tags of one kind among closed ones of another', () => {
    expect(template('<%${}'.repeat(MILLION / 5))() === '<%'.repeat(MILLION / 5)).toBe(true);
  });

  test('template passes over unclosed custom tags', () => {
    const text = '{{'.repeat(MILLION / 2);
    expect(template(text, { interpolate: /{{([\s\S]+?)}}/g })() === text).toBe(true);
  });
});

describe('injection through the options of template', () => {
  const NAMES = [
    'a = mark()',
    '){mark()}; with(obj',
    '{ [mark()]: a }',
    '[a = mark`x`]',
    'a,b',
    'a/**/',
    'a\nb',
  ];

  /** Renders with these options, and tells whether any code in them ran. */
  function runsCode(options: object): boolean {
    const mark = vi.fn();
    vi.stubGlobal('mark', mark);
    try {
      expect(template('<%= 1 %>', options)()).toBe('1');
    } finally {
      vi.unstubAllGlobals();
    }
    return mark.mock.calls.length > 0;
  }

  test.each(NAMES)('refuses %j as variable (CVE-2021-23337)', (variable) => {
    expect(() => template('', { variable })).toThrow('Invalid `variable` option');
    expect(() => template('', { variable: [variable] })).toThrow('Invalid `variable` option');
  });

  test.each(NAMES)('refuses %j as the name of an import (CVE-2026-4800)', (name) => {
    expect(() => template('', { imports: { [name]: undefined } })).toThrow('Invalid `imports` option');
  });

  test('uses the variable that it checked', () => {
    const answers = ['data', 'a = mark()'];
    expect(runsCode({ variable: { toString: () => answers.shift() } })).toBe(false);
  });

  test.each(['\n', '\r', '\u2028', '\u2029'])('keeps sourceURL in its comment despite %j', (lineEnd) => {
    expect(runsCode({ sourceURL: `x${lineEnd}mark()` })).toBe(false);
  });

  const inherited = Object.entries({
    variable: 'a = mark()',
    sourceURL: '\nmark()',
    imports: { 'a = mark()': undefined },
    escape: /(<%= 1 %>)/,
    'a = mark()': undefined,
  });

  test.each(inherited)('ignores an inherited %s', (key, value) => {
    const parent = { [key]: value };
    expect(runsCode(Object.create(parent))).toBe(false);
    expect(runsCode({ imports: Object.create(parent) })).toBe(false);
  });

  test.each(inherited)('ignores %s on Object.prototype', (key, value) => {
    Object.prototype[key] = value;
    try {
      expect(runsCode({})).toBe(false);
    } finally {
      delete Object.prototype[key];
    }
  });
});
