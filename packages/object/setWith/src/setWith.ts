import { writePath, type Path, type StepCustomizer } from '@dashlet/path';

/**
 * Writes a value at a path, asking a function for the object at each step.
 *
 * @param object The target, which is changed in place.
 * @param path A key, a string such as `'a[0].b'`, or a list of keys.
 * @param value What to store at the end of the path.
 * @param [customizer] A function that gets `(current, key, owner)` for each step but the last, and gives the object to
 *   go on through. Where it returns `undefined`, the step is handled as by `set`, which is the default.
 * @returns The same object.
 * @see set, updateWith
 * @keywords set nested with numeric keys, objects instead of arrays, custom deep set
 * @example
 * setWith({}, 'byYear.2024.total', 7, (current) => current ?? {}); // => { byYear: { 2024: { total: 7 } } }
 */
export function setWith<T>(object: T, path: Path, value: unknown, customizer?: StepCustomizer): T;
export function setWith<T, Result>(
  object: T,
  path: Path,
  value: unknown,
  customizer?: StepCustomizer,
): Result;
export function setWith(object: unknown, path: Path, value: unknown, customizer?: StepCustomizer): unknown {
  writePath(object, path, value, customizer);
  return object;
}
