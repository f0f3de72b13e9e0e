import { repeatText } from '@dashlet/characters';
import { toInteger, toText } from '@dashlet/coerce';
import { isCallbackCall } from '@dashlet/collection';

/**
 * Writes a text several times over.
 *
 * @param [text] The string to copy. By default, empty.
 * @param [count] How many copies to make. A negative or infinite count makes none. By default, 1.
 * @returns The copies, with nothing between them.
 * @see pad, times
 * @keywords repeat string, indent, draw a line of characters
 * @example
 * repeat('=-', 3); // => '=-=-=-'
 * repeat('=-', -1); // => ''
 */
export function repeat(text?: string | null, count?: number): string;
export function repeat(text?: unknown, count?: unknown, collection?: unknown): string {
  const isOnce = collection ? isCallbackCall(text, count, collection) : count === undefined;
  return repeatText(toText(text), isOnce ? 1 : toInteger(count));
}
