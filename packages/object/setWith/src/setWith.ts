import { writePath, type Path, type StepCustomizer } from '@dashlet/path';

/**
 * Writes a value at a path, asking a function for the object at each step. The function receives
 * `(current, key, owner)`. Where it returns `undefined`, the step is handled as by `set`.
 *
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
