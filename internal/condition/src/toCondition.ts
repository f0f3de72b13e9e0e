import { toExact } from '@dashlet/arithmetic';
import { areEqual } from '@dashlet/equal';
import { toReader } from '@dashlet/iteratee';

/** The name of a comparison. */
export type Operator = 'eq' | 'ne' | 'gt' | 'gte' | 'lt' | 'lte';

type Test = (value: unknown) => boolean;
type Ordered = string | number | bigint;

/** Two strings compare as text and all other pairs as numbers, as they do for `gt` and its kin. */
function ordering(limit: unknown, holds: (left: Ordered, right: Ordered) => boolean): Test {
  const number = toExact(limit);
  return (value) =>
    typeof value === 'string' && typeof limit === 'string'
      ? holds(value, limit)
      : holds(toExact(value), number);
}

function toTest(operator: unknown, operand: unknown): Test {
  switch (operator) {
    case 'eq':
      return (value) => areEqual(value, operand);
    case 'ne':
      return (value) => !areEqual(value, operand);
    case 'gt':
      return ordering(operand, (left, right) => left > right);
    case 'gte':
      return ordering(operand, (left, right) => left >= right);
    case 'lt':
      return ordering(operand, (left, right) => left < right);
    case 'lte':
      return ordering(operand, (left, right) => left <= right);
    default: {
      const given = typeof operator === 'string' ? `"${operator}"` : `a value of type ${typeof operator}`;
      throw new TypeError(`Expected the operator eq, ne, gt, gte, lt or lte, but got ${given}`);
    }
  }
}

/** A test of the value at a path of its argument. An unknown operator throws now, before any item is read. */
export function toCondition(path: unknown, operand: unknown, operator: unknown = 'eq'): Test {
  const read = toReader(path);
  const passes = toTest(operator, operand);
  return (item) => passes(read(item));
}
