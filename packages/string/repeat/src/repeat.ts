import { repeatText } from '@dashlet/characters';
import { toInteger, toText } from '@dashlet/coerce';
import { isCallbackCall } from '@dashlet/collection';

/**
 * Writes a text `count` times over, or once where no count is given. A negative or infinite count gives `''`.
 *
 * @example
 * repeat('=-', 3); // => '=-=-=-'
 * repeat('=-', -1); // => ''
 */
export function repeat(text?: string | null, count?: number): string;
export function repeat(text?: unknown, count?: unknown, collection?: unknown): string {
  const isOnce = collection ? isCallbackCall(text, count, collection) : count === undefined;
  return repeatText(toText(text), isOnce ? 1 : toInteger(count));
}
