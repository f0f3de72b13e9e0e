import { isGenuine } from '@dashlet/tag';

const readSource = (value: object): unknown => Reflect.get(RegExp.prototype, 'source', value);

// oxlint-disable-next-line typescript/no-explicit-any -- As a callback, `unknown` would widen the items with `strict` off.
type Anything = any;

/**
 * Tells whether a value is a regular expression, from any realm.
 *
 * @param [value] Anything. The text of a pattern does not count.
 * @returns `true` for a RegExp object, whatever its flags.
 * @see escapeRegExp, isString
 * @keywords is regex, pattern check, instanceof RegExp
 * @example
 * isRegExp(/^v\d+/); // => true
 * isRegExp('^v1'); // => false
 */
export function isRegExp(value?: Anything): value is RegExp {
  return isGenuine(value, RegExp, '[object RegExp]', readSource);
}
