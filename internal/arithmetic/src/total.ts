import { joinIfNested, toNumeric } from '@dashlet/coerce';
import { readBy, type Measure } from '@dashlet/collection';
import { hasLabel, isObject } from '@dashlet/tag';

/** The primitive that `+` would take from a value. */
function toPrimitive(value: unknown): unknown {
  if (!isObject(value)) return value;
  const convert = (value as Partial<Date>)[Symbol.toPrimitive];
  if (convert) return convert.call(value, 'default');
  const inner: unknown = typeof value.valueOf === 'function' ? value.valueOf() : value;
  return isObject(inner) ? String(joinIfNested(value)) : inner;
}

/** `+`, except where that throws: beside a bigint, a number gives a number and `null` is zero. A symbol gives NaN. */
function plus(left: unknown, right: unknown): unknown {
  const first = toPrimitive(left);
  const second = toPrimitive(right);
  if (typeof first === 'symbol' || typeof second === 'symbol') return NaN;
  if (typeof first === 'string' || typeof second === 'string') return `${first}${second}`;
  if (typeof first === 'bigint' && (typeof second === 'bigint' || second === null))
    return first + (second ?? 0n);
  return Number(first) + Number(second);
}

function totalFrom(
  list: ArrayLike<unknown>,
  start: number,
  length: number,
  total: unknown,
  by?: Measure,
): unknown {
  // Two nulls add up to the number 0, which must not cost the bigints after them their digits.
  let onlyMissing = total == null;
  for (let index = start; index < length; index++) {
    const value = readBy(list[index], by);
    if (value === undefined) continue;
    if (total === undefined) total = value;
    else
      total = plus(
        onlyMissing && (typeof value === 'bigint' || hasLabel(value, 'BigInt')) ? 0n : total,
        value,
      );
    onlyMissing &&= value === null;
  }
  return total;
}

/** Joins a list's values with `+`, skipping `undefined`. With nothing to join, the total is `undefined`. */
export function totalOf(list: ArrayLike<unknown>, by?: Measure): unknown {
  const { length } = list;
  // A loop that only ever holds numbers keeps its total unboxed. -0 is the one start that changes no sum.
  let total = -0;
  let index = 0;
  for (; index < length; index++) {
    const value = readBy(list[index], by);
    if (typeof value !== 'number') {
      const soFar = index === 0 ? value : value === undefined ? total : plus(total, value);
      return totalFrom(list, index + 1, length, soFar, by);
    }
    total += value;
  }
  return index === 0 ? undefined : total;
}

/** A list's total over its length, always as a number. NaN for an empty or missing list. */
export function averageOf(list: ArrayLike<unknown> | null | undefined, by?: Measure): number {
  const length = list?.length;
  return length ? Number(toNumeric(totalOf(list, by))) / Number(length) : NaN;
}
