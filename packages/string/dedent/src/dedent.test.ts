import { expect, test } from 'vitest';
import { dedent } from './dedent.js';

test.each([
  ['\n    a\n      b\n  ', 'a\n  b'],
  ['  a\n  b', 'a\nb'],
  ['a\n  b', 'a\n  b'],
  ['\n\n  a\n\n \n    \n  b\n\n', '\na\n\n\n  \nb\n'],
  ['\r\n  a\r\n\r\n    b\r\n  ', 'a\r\n\r\n  b'],
  ['\t\ta\n\t  b', '\ta\n  b'],
  ['  a\\n  ', 'a\\n  '],
  ['\n  ', ''],
  ['', ''],
])('turns %j into %j', (text, result) => {
  expect(dedent(text)).toBe(result);
});

test('inserts values as they are, which do not count towards the indent', () => {
  const render = (first, second) => dedent`
    ${first}  a
      ${second}
  `;
  expect([render('x\ny', '\n'), render(null, '  $&')]).toEqual(['x\ny  a\n  \n', 'null  a\n    $&']);
  expect(dedent`  ${1} `).toBe('1 ');
});

test('reads escapes, which begin no line and are no indent', () => {
  const text = dedent`
    a\nb \` \${} \\n \x41\u0042\u{1F600}
    \tc \
    d C:\users \u{110000}
  `;
  expect(text).toBe('a\nb ` ${} \\n AB😀\n\tc d C:\\users \\u{110000}');
});

test('works as the callback of map', () => {
  expect([' a', '  b'].map(dedent)).toEqual(['a', 'b']);
});
