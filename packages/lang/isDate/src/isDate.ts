import { isGenuine } from '@dashlet/tag';

const readTime = (value: object): number => Date.prototype.getTime.call(value);

/**
 * Tells whether a value is a Date, valid or not, from any realm.
 *
 * @example
 * isDate(new Date('2031-05-04')); // => true
 * isDate('2031-05-04'); // => false
 */
export function isDate(value?: unknown): value is Date {
  return isGenuine(value, Date, '[object Date]', readTime);
}
