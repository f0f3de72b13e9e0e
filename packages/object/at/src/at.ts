import { flattenTo } from '@dashlet/list';
import { readPath, type Loose, type OrLoose, type Path, type Settled, type ValueAt } from '@dashlet/path';

// `Extract` shows TypeScript 5.0 that this is an array.
type EachAt<T, Paths> = Extract<{ -readonly [K in keyof Paths]: OrLoose<ValueAt<T, Paths[K]>> }, unknown[]>;

/** The values at a list of paths, in which an array stands for the paths that it holds. */
export type ValuesAt<T, Paths extends readonly unknown[]> = Paths extends readonly [
  infer First,
  ...infer Rest,
]
  ? [...EachAt<T, First extends readonly unknown[] ? First : [First]>, ...ValuesAt<T, Rest>]
  : Paths extends readonly []
    ? []
    : OrLoose<
        ValueAt<T, Paths[number] extends infer P ? (P extends readonly unknown[] ? P[number] : P) : never>
      >[];

/**
 * Reads the values at several paths into an array.
 *
 * @param object The object or list to read from. It may be missing.
 * @param paths Paths or indexes, one by one or in arrays. A path that is a list of keys goes inside another array.
 * @returns One value for each path, in order, with `undefined` where a path leads nowhere.
 * @see get, pick, pullAt
 * @keywords values at paths, items at indexes, read several properties
 * @example
 * const order = { id: 7, lines: [{ sku: 'A1' }] };
 * at(order, 'id', 'lines[0].sku', 'note'); // => [7, 'A1', undefined]
 * at(order, ['id', ['lines', 0, 'sku']]); // => [7, 'A1']
 */
export function at<T, const Paths extends readonly (PropertyKey | readonly Path[])[]>(
  object: T & Settled<ValuesAt<T, Paths>[number]>,
  ...paths: Paths
): ValuesAt<T, Paths>;
export function at<T>(
  object: ArrayLike<T> | Readonly<Record<string, T>> | null | undefined,
  ...paths: (PropertyKey | readonly Path[])[]
): T[];
export function at(object: unknown, ...paths: (PropertyKey | readonly Path[])[]): Loose[];
export function at(object: unknown, ...paths: unknown[]): unknown[] {
  return flattenTo(paths, 1).map((path) => readPath(object, path));
}
