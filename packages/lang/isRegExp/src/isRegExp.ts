import { getterOf } from '@dashlet/tag';

const readSource = /* @__PURE__ */ getterOf(RegExp, 'source');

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
  // `isGenuine` of @dashlet/tag, written out: V8 then compiles it for this class alone, and it is twice as fast.
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  if (!(value instanceof RegExp)) {
    const tag = Object.prototype.toString.call(value);
    // These two tags are equally long, so telling them apart reads their letters. Finding the usual one does not.
    if (tag === '[object Object]' || tag !== '[object RegExp]') return false;
  }
  try {
    // The question shows V8 the value's shape, without which it does not inline the call.
    void ('source' in value);
    readSource.call(value);
    return true;
  } catch {
    return false;
  }
}
