import { copyDeep } from '@dashlet/clone';

/**
 * Copies a value and everything in it, at any depth.
 *
 * Objects keep their class and their own enumerable properties, symbols included. Arrays, Maps, Sets, dates, regular
 * expressions, binary data, boxed primitives and URLs are copied too. What was shared or circular in the original is
 * so in the copy. The keys of a Map and Temporal values are kept as they are. So are functions, errors and other
 * objects that cannot be copied, except that one passed on its own gives a plain object.
 *
 * @param value The original, which may be circular.
 * @returns A copy that can be changed at any level without touching the original.
 * @see clone, cloneDeepWith, merge, isEqual
 * @keywords deep copy, deep clone, copy nested object, snapshot, structured clone
 * @example
 * const saved = { theme: { colors: ['teal'] }, since: new Date(0) };
 * const draft = cloneDeep(saved);
 * draft.theme.colors.push('plum');
 * saved.theme.colors; // => ['teal']
 * draft.since; // => new Date(0)
 */
export function cloneDeep<T>(value: T): T {
  return copyDeep(value);
}
