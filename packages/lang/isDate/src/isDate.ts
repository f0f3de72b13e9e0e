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
  // `isGenuine` of @dashlet/tag, written out: V8 then compiles it for this class alone, and it is twice as fast.
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  if (!(value instanceof Date || Object.prototype.toString.call(value) === '[object Date]')) return false;
  try {
    // The question shows V8 the value's shape, without which it does not inline the call.
    void ('getTime' in value);
    Date.prototype.getTime.call(value);
    return true;
  } catch {
    return false;
  }
}
