import {
  updatePath,
  type CurrentAt,
  type Loose,
  type NextSteps,
  type Open,
  type Trusted,
  type Path,
  type Settled,
  type ValueAt,
  type StepCustomizer,
} from '@dashlet/path';

/**
 * Replaces the value at a path with what a function makes of it, asking a second function for the object at each step.
 *
 * @param object The target, which is changed in place.
 * @param path A key, a string such as `'a[0].b'`, or a list of keys.
 * @param updater A function that gets the value that is there, or `undefined`, and gives the new one.
 * @param [customizer] A function that gets `(current, key, owner)` for each step but the last, and gives the object to
 *   go on through. Where it returns `undefined`, the step is handled as by `set`, which is the default.
 * @returns The same object.
 * @see update, setWith
 * @keywords modify nested value with numeric keys, custom deep update
 * @example
 * updateWith({}, 'errors.404', (count = 0) => count + 1, Object); // => { errors: { 404: 1 } }
 */
export function updateWith<T, const P extends Path = Path, Expected = Open>(
  object: T & Settled<ValueAt<T, P>>,
  path: P | NextSteps<T, P>,
  updater: (current: CurrentAt<T, P>) => unknown,
  customizer?: StepCustomizer,
): T & Trusted<Expected>;
export function updateWith<T, Expected = Open>(
  object: T,
  path: Path,
  updater: (current: Loose) => unknown,
  customizer?: StepCustomizer,
): T & Trusted<Expected>;
export function updateWith(object: unknown, path: Path, updater: unknown, customizer?: unknown): unknown {
  updatePath(object, path, updater, customizer);
  return object;
}
