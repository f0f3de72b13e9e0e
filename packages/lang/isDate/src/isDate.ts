import { isGenuine } from '@dashlet/tag';

const readTime = (value: object): number => Date.prototype.getTime.call(value);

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
export function isDate(value?: unknown): value is Date {
  return isGenuine(value, Date, '[object Date]', readTime);
}
