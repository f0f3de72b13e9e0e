import { toInteger, toText } from '@dashlet/coerce';

/**
 * Tells whether a text has `prefix` at its start, or at the index `position`.
 *
 * @example
 * startsWith('/api/users', '/api'); // => true
 * startsWith('/api/users', 'users', 5); // => true
 */
export function startsWith(text?: string | null, prefix?: string, position?: number): boolean {
  const source = toText(text);
  const start = position == null ? 0 : Math.max(toInteger(position), 0);
  const sought = toText(prefix ?? String(prefix));
  return source.slice(start, start + sought.length) === sought;
}
