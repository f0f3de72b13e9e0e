import { keysOf, type Concrete, type PropertyVisitor, type ValueOf } from '@dashlet/collection';
import { toIteratee, type Shorthand } from '@dashlet/iteratee';

/**
 * Finds the last own key of an object whose value passes a test, or gives `undefined`.
 *
 * @example
 * findLastKey({ small: 320, medium: 768, large: 1280 }, (width) => width < 1000); // => 'medium'
 */
export function findLastKey<O>(
  object: O & Concrete<NonNullable<O>>,
  predicate?: PropertyVisitor<O> | Shorthand<ValueOf<O>>,
): string | undefined;
export function findLastKey<O>(
  object: O | null | undefined,
  predicate?:
    | ((value: O[keyof O] & ValueOf<O>, key: string, object: NonNullable<O>) => unknown)
    | Shorthand<ValueOf<O>>,
): string | undefined;
export function findLastKey(object: unknown, predicate?: unknown): string | undefined {
  const passes = toIteratee(predicate);
  const source: Record<string, unknown> = Object(object);
  const lastFirst = keysOf(object).reverse();
  return lastFirst.find((key) => passes(source[key], key, source));
}
