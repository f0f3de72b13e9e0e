import { isBoolean } from 'dashlet.isboolean';
import { isNumber } from 'dashlet.isnumber';
import { isString } from 'dashlet.isstring';

/**
 * Converts a value to a boolean, reading text as a setting. `'false'`, `'0'` and blank text are false, in any letter
 * case and with any space around them, and all other text is true. Other values go by whether they are truthy.
 *
 * @param [value] A setting, such as an environment variable or a field of a form. By default, nothing, which gives
 *   `false`.
 * @returns Whether the setting is on.
 * @see isBoolean, toNumber
 * @keywords string to boolean, parse boolean, env flag
 * @example
 * toBoolean('FALSE'); // => false
 * toBoolean('0'); // => false
 * toBoolean('no'); // => true
 * toBoolean(null); // => false
 */
export function toBoolean(value?: unknown): boolean {
  if (isString(value)) return !/^(?:false|0|)$/i.test(String(value).trim());
  // A box is truthy whatever it holds.
  return Boolean(isBoolean(value) || isNumber(value) ? value.valueOf() : value);
}
