import { toIteratee, type IterateeResult, type Shorthand } from '@dashlet/iteratee';
import { rebuild, type IsOpaque } from '@dashlet/tree';

// The count of levels ends the descent into a type that holds itself, such as JSON.
type Leaf<T, Levels extends unknown[] = []> = unknown extends T
  ? T
  : Levels['length'] extends 12
    ? never
    : T extends readonly (infer Item)[] | ReadonlyMap<unknown, infer Item> | ReadonlySet<infer Item>
      ? Leaf<Item, [...Levels, 0]>
      : IsOpaque<T> extends true
        ? T
        : keyof T extends never
          ? unknown
          : Leaf<Required<T>[keyof T], [...Levels, 0]>;

/** The shape of `T`, with a `Result` for each leaf. */
export type DeepMapped<T, Result> = unknown extends T
  ? T
  : T extends ReadonlyMap<infer Key, infer Value>
    ? Map<Key, DeepMapped<Value, Result>>
    : T extends ReadonlySet<infer Value>
      ? Set<DeepMapped<Value, Result>>
      : T extends readonly unknown[]
        ? T[number][] extends T
          ? DeepMapped<T[number], Result>[]
          : { -readonly [K in keyof T]: DeepMapped<T[K], Result> }
        : IsOpaque<T> extends true
          ? Result
          : { -readonly [K in keyof T]: DeepMapped<Required<T>[K], Result> };

/**
 * Copies nested arrays, plain objects, Maps and Sets, with what an iteratee gives in place of each other value.
 *
 * Dates, instances of classes and the like are values, and are not looked into. Cycles and shared references are kept.
 *
 * @param data The nested structure to copy. If it is no container, it is converted itself.
 * @param [iteratee] A function that gets `(value, key, parent)`, depth first, or a shorthand. By default, values stay
 *   as they are.
 * @returns A copy of the same shape, with the new values.
 * @see mapValues, cloneDeepWith, omitDeep
 * @keywords deep map, transform nested values, convert every leaf
 * @example
 * mapValuesDeep({ name: ' Ada ', tags: [' x'] }, (text) => text.trim()); // => { name: 'Ada', tags: ['x'] }
 * mapValuesDeep({ at: [new Date(5)] }, Number); // => { at: [5] }
 */
export function mapValuesDeep<T, Result>(
  data: T,
  iteratee: (value: Leaf<T>, key: unknown, parent: object | undefined) => Result,
): DeepMapped<T, Result>;
export function mapValuesDeep<T>(data: T, iteratee?: null): T;
export function mapValuesDeep<T, const I extends Shorthand<Leaf<T>>>(
  data: T,
  iteratee: I,
): DeepMapped<T, IterateeResult<Leaf<T>, I>>;
export function mapValuesDeep(data: unknown, iteratee?: unknown): unknown {
  return rebuild(data, { convert: toIteratee(iteratee) });
}
