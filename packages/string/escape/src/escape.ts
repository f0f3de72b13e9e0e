import { toText } from '@dashlet/coerce';

const SPECIAL = /[&<>"']/g;

function entityOf(character: string): string {
  if (character === '<') return '&lt;';
  if (character === '>') return '&gt;';
  if (character === '&') return '&amp;';
  return character === '"' ? '&quot;' : '&#39;';
}

/**
 * Makes text safe to put in HTML, as content or as a quoted attribute value. The five characters `& < > " '` become
 * entities, and no others change.
 *
 * @param [text] Plain text, which may come from anyone. By default, empty.
 * @returns HTML that shows that text.
 * @see unescape, escapeRegExp, template
 * @keywords escape html, html entities, encode html, prevent xss
 * @example
 * escape('<b>"Q&A"</b>'); // => '&lt;b&gt;&quot;Q&amp;A&quot;&lt;/b&gt;'
 */
export function escape(text?: string | null): string {
  const source = toText(text);
  let escaped = '';
  let copied = 0;
  SPECIAL.lastIndex = 0;
  while (SPECIAL.test(source)) {
    const index = SPECIAL.lastIndex - 1;
    escaped += source.slice(copied, index) + entityOf(source[index]);
    copied = index + 1;
  }
  return escaped + source.slice(copied);
}
