import { toText } from '@dashlet/coerce';

const SPECIAL = /[&<>"']/;

/** The entity for a character code, or `''` where none is needed. */
function entityOf(code: number): string {
  if (code > 62) return '';
  if (code === 60) return '&lt;';
  if (code === 62) return '&gt;';
  if (code === 38) return '&amp;';
  if (code === 34) return '&quot;';
  return code === 39 ? '&#39;' : '';
}

/**
 * Makes text safe to put in HTML, as content or as a quoted attribute value. The five characters `& < > " '` become
 * entities, and no others change.
 *
 * @example
 * escape('<b>"Q&A"</b>'); // => '&lt;b&gt;&quot;Q&amp;A&quot;&lt;/b&gt;'
 */
export function escape(text?: string | null): string {
  const source = toText(text);
  if (!SPECIAL.test(source)) return source;
  let escaped = '';
  let copied = 0;
  for (let index = 0; index < source.length; index++) {
    const entity = entityOf(source.charCodeAt(index));
    if (entity === '') continue;
    escaped += source.slice(copied, index) + entity;
    copied = index + 1;
  }
  return escaped + source.slice(copied);
}
