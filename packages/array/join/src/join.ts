import { joinIfNested } from '@dashlet/coerce';
import type { List } from '@dashlet/collection';
import { joinNested } from './joinNested.js';

/**
 * Joins the items of a list into a string.
 *
 * @param list The items to write out. `null` and `undefined` items are empty.
 * @param [separator] The text between one item and the next. By default, a comma.
 * @returns The joined text, which is empty for a missing list.
 * @see split, intersperse, toString
 * @keywords array to string, implode, comma separated
 * @example
 * join([2031, 'Q2', null], '/'); // => '2031/Q2/'
 * join(null); // => ''
 */
export function join(list: List<unknown>, separator?: string): string {
  if (list == null) return '';
  try {
    return Array.prototype.join.call(list, separator);
  } catch (error) {
    // The built-in recurses into nested arrays. Firefox names its stack overflow InternalError.
    if (!/^(?:Range|Internal)Error$/.test((error as Error | undefined)?.name ?? '')) throw error;
    return joinNested(list, separator === undefined ? ',' : `${joinIfNested(separator)}`);
  }
}
