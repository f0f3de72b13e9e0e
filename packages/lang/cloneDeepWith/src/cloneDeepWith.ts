import { copyWith, type CopyCustomizer } from '@dashlet/clone';

/**
 * Copies a value and everything in it, with a function that may supply the copy of any part.
 *
 * The customizer is called with the value, and then with `(value, key, parent)` for each child, parents first. Where
 * it returns `undefined`, the rules of `cloneDeep` apply. The result has the type of the value, unless you name or
 * assign it to another.
 *
 * @example
 * const hide = (value, key) => (key === 'token' ? '***' : undefined);
 * cloneDeepWith({ hooks: [{ id: 1, token: 'k9' }] }, hide); // => { hooks: [{ id: 1, token: '***' }] }
 */
export function cloneDeepWith<T, Result = T>(value: T, customizer?: CopyCustomizer): Result {
  return copyWith(value, true, typeof customizer === 'function' ? customizer : undefined) as Result;
}
