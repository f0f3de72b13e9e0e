import { copyWith, type CopyCustomizer } from '@dashlet/clone';

/**
 * Copies a value and everything in it, with a function that may supply the copy of any part.
 *
 * The customizer is called with the value, and then with `(value, key, parent)` for each child, parents first. Where
 * it returns `undefined`, the rules of `cloneDeep` apply. The result has the type of the value, unless you name or
 * assign it to another.
 *
 * @param value The original, which may be circular.
 * @param [customizer] Gives what should stand for a part in the copy, or `undefined` to have that part copied as
 *   usual. By default, every part is copied as usual.
 * @returns The copy, or the customizer's answer for the whole value if it gave one.
 * @see cloneDeep, cloneWith, mapValuesDeep
 * @keywords custom deep copy, transform while copying, redact nested fields, replace nested values
 * @example
 * const hide = (value, key) => (key === 'token' ? '***' : undefined);
 * cloneDeepWith({ hooks: [{ id: 1, token: 'k9' }] }, hide); // => { hooks: [{ id: 1, token: '***' }] }
 */
export function cloneDeepWith<T, Result = T>(value: T, customizer?: CopyCustomizer): Result {
  return copyWith(value, true, typeof customizer === 'function' ? customizer : undefined) as Result;
}
