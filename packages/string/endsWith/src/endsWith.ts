import { toInteger, toText } from '@dashlet/coerce';

/**
 * Tells whether a text has `suffix` at its end, or just before the index `position`.
 *
 * @example
 * endsWith('report.csv', '.csv'); // => true
 * endsWith('report.csv', 'port', 6); // => true
 */
export function endsWith(text?: string | null, suffix?: string, position?: number): boolean {
  const source = toText(text);
  return source.endsWith(
    toText(suffix ?? String(suffix)),
    position === undefined ? source.length : toInteger(position),
  );
}
