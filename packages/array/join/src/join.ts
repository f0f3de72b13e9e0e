import { joinIfNested } from '@dashlet/coerce';
import type { List } from '@dashlet/collection';
import { joinNested } from './joinNested.js';

/**
 * Joins the items of a list into a string, with commas unless another separator is given. `null` and `undefined`
 * items are empty.
 *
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
