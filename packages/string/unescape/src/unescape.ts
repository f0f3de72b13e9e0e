import { toText } from '@dashlet/coerce';

const ENTITY = /&(?:amp|[lg]t|quot|#39);/y;

/** The five entities differ in the letter after the ampersand. */
function characterOf(initial: string): string {
  if (initial === 'l') return '<';
  if (initial === 'g') return '>';
  if (initial === 'a') return '&';
  return initial === 'q' ? '"' : "'";
}

/**
 * Undoes `escape`, turning its five HTML entities back into characters.
 *
 * @param [text] HTML with entities in it. By default, empty.
 * @returns The text with `& < > " '` restored. Other entities stay as they are.
 * @see escape
 * @keywords decode html entities, unescape html, html to plain text
 * @example
 * unescape('1 &lt; 2 &amp;&amp; it&#39;s true'); // => "1 < 2 && it's true"
 * unescape('&copy; &amp;lt;'); // => '&copy; &lt;'
 */
export function unescape(text?: string | null): string {
  const source = toText(text);
  let plain = '';
  let copied = 0;
  for (let index = source.indexOf('&'); index >= 0; index = source.indexOf('&', index + 1)) {
    ENTITY.lastIndex = index;
    if (!ENTITY.test(source)) continue;
    plain += source.slice(copied, index) + characterOf(source[index + 1]);
    copied = ENTITY.lastIndex;
  }
  return plain + source.slice(copied);
}
