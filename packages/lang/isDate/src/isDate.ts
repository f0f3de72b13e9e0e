import { isGenuine } from '@dashlet/tag';

const readTime = (value: object): number => Date.prototype.getTime.call(value);

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value is a Date, valid or not, from any realm.
 *
 * @param [value] Anything. Text and timestamps are not parsed.
 * @returns `true` for a Date object, even one whose time is NaN.
 * @see isNumber, isString, isEqual
 * @keywords date object, date check, instanceof Date
 * @example
 * isDate(new Date('2031-05-04')); // => true
 * isDate('2031-05-04'); // => false
 */
export function isDate(value?: Anything): value is Date {
  return isGenuine(value, Date, '[object Date]', readTime);
}
