import { checkFunction, isKey, refuse } from '@dashlet/check';
import { compareValues } from '@dashlet/order';
import { readPath, type Path } from '@dashlet/path';

// oxlint-disable-next-line typescript/no-explicit-any -- callers annotate what a path gives, or an untyped item, as they see fit
type Loose = any;

/** What to compare of an item: what a function gives, or the value at a path. */
type By<T> = ((item: T) => unknown) | (keyof T & string) | (string & {}) | Exclude<Path, string>;

export interface RuleOptions<T> {
  /** A function or a path. By default, the item itself is compared. */
  by?: By<T> | undefined;
  /** By default, `'asc'`. */
  order?: 'asc' | 'desc' | undefined;
  /** Where missing values go, in either order. By default, `'last'`. */
  nulls?: 'first' | 'last' | undefined;
  /** Compares two values that are not missing, such as the `compare` of an `Intl.Collator`. */
  compare?: ((left: Loose, right: Loose) => number | bigint) | undefined;
}

export type Rule<T> = By<T> | RuleOptions<T>;

type Comparator = (left: unknown, right: unknown) => number;

function isMissing(value: unknown): boolean {
  if (value == null) return true;
  const isDate = typeof value === 'object' && Object.prototype.toString.call(value) === '[object Date]';
  return Number.isNaN(isDate ? Number(value) : value);
}

function toReader(by: unknown): (item: unknown) => unknown {
  if (by === undefined) return (item) => item;
  if (typeof by === 'function') return by as (item: unknown) => unknown;
  if (!Array.isArray(by) && !isKey(by)) refuse('a rule', 'a function or a path', by);
  return (item) => readPath(item, by);
}

function toComparator(rule: Rule<unknown>): Comparator {
  const hasOptions = typeof rule === 'object' && rule !== null && !Array.isArray(rule);
  const options = (hasOptions ? rule : { by: rule }) as RuleOptions<unknown>;
  const { by, order = 'asc', nulls = 'last', compare = compareValues } = options;
  const stray = Object.keys(options).find((key) => !['by', 'order', 'nulls', 'compare'].includes(key));
  if (stray !== undefined) refuse("a rule's keys", 'by, order, nulls or compare', stray);
  if (order !== 'asc' && order !== 'desc') refuse('order', '"asc" or "desc"', order);
  if (nulls !== 'first' && nulls !== 'last') refuse('nulls', '"first" or "last"', nulls);
  if (rule === undefined) refuse('a rule', 'a function or a path', rule);
  checkFunction(compare, 'compare');
  const read = toReader(by);
  const direction = order === 'asc' ? 1 : -1;
  const missingSide = nulls === 'last' ? 1 : -1;
  return (leftItem, rightItem) => {
    const left = read(leftItem);
    const right = read(rightItem);
    if (isMissing(left)) return isMissing(right) ? 0 : missingSide;
    return isMissing(right) ? -missingSide : direction * Number(compare(left, right));
  };
}

/**
 * Makes a compare function for `sort` and `sortWith` from rules, each of which settles the ties of the one before.
 *
 * Values are ordered as `sortBy` orders them, but missing ones (`null`, `undefined`, NaN and invalid dates) come last
 * in either direction. A sort never shows its compare function an item that is itself `undefined`, and puts it last.
 *
 * @param rules Each is a function of an item, a path, or `{ by, order, nulls, compare }`. There, `by` is the function
 * or path (by default, the item itself), `order` is `'asc'` or `'desc'`, `nulls` is `'last'` or `'first'`, and
 * `compare` compares two values, as the `compare` of an `Intl.Collator` does. With no rules, the items are compared.
 * @returns A function that gives a negative number if its first argument goes first, a positive one if its second
 * does, and 0 for a tie.
 * @see sortWith, orderBy, sortBy
 * @keywords sort by several fields, comparator, nulls last, natural sort, locale sort, then by
 * @example
 * const rows = [{ id: 1, score: null }, { id: 2, score: 5 }, { id: 3, score: 9 }];
 * rows.sort(compareBy({ by: 'score', order: 'desc' }, 'id')).map((row) => row.id); // => [3, 2, 1]
 * const { compare } = new Intl.Collator('en', { numeric: true });
 * ['v10', 'v9'].sort(compareBy({ compare })); // => ['v9', 'v10']
 */
export function compareBy<T = Loose>(...rules: Rule<T>[]): (left: T, right: T) => number;
export function compareBy(...rules: Rule<unknown>[]): Comparator {
  const comparators = (rules.length > 0 ? rules : [{}]).map(toComparator);
  return (left, right) => {
    for (let index = 0; index < comparators.length; index++) {
      const order = comparators[index](left, right);
      if (order) return order;
    }
    return 0;
  };
}
