import { updatePath, type NextSteps, type Path, type StepCustomizer, type Updater } from '@dashlet/path';

/**
 * Replaces the value at a path with what a function makes of it, asking a second function for the object at each
 * step. That one is called as by `setWith`.
 *
 * @example
 * updateWith({}, 'errors.404', (count = 0) => count + 1, Object); // => { errors: { 404: 1 } }
 */
export function updateWith<T, const P extends Path = Path>(
  object: T,
  path: P | NextSteps<T, P>,
  updater: Updater<T, P>,
  customizer?: StepCustomizer,
): T {
  updatePath(object, path, updater, customizer);
  return object;
}
