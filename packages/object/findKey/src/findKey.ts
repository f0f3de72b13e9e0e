import { keysOf, type Concrete, type PropertyVisitor, type ValueOf } from '@dashlet/collection';
import { toIteratee, type Shorthand } from '@dashlet/iteratee';

/**
 * Finds the first own key of an object whose value passes a test, or gives `undefined`.
 *
 * @example
 * findKey({ small: 320, medium: 768, large: 1280 }, (width) => width > 500); // => 'medium'
 * findKey({ eu: { up: false }, us: { up: true } }, 'up'); // => 'us'
 */
export function findKey<O>(
  object: O & Concrete<NonNullable<O>>,
  predicate?: PropertyVisitor<O> | Shorthand<ValueOf<O>>,
): string | undefined;
export function findKey<O>(
  object: O | null | undefined,
  predicate?:
    | ((value: O[keyof O] & ValueOf<O>, key: string, object: NonNullable<O>) => unknown)
    | Shorthand<ValueOf<O>>,
): string | undefined;
export function findKey(object: unknown, predicate?: unknown): string | undefined {
  const passes = toIteratee(predicate);
  const source: Record<string, unknown> = Object(object);
  return keysOf(object).find((key) => passes(source[key], key, source));
}
