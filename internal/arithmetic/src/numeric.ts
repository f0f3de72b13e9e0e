import { toFinite, toNumber } from '@dashlet/coerce';
import { hasLabel } from '@dashlet/tag';

export type Numeric = number | bigint;

/** The type that two operands give: a bigint if both are bigints, and otherwise a number. */
export type NumericResult<A, B = A> = 0 extends 1 & (A | B)
  ? number
  : A extends bigint
    ? B extends bigint
      ? bigint
      : number
    : number;

/** The type of a sum or product of values, which is `Empty` if there are none. It is a number in generic code. */
export type Total<Value, Empty = 0> = [Value] extends [infer Known]
  ? NumericResult<NonNullable<Known>> extends number
    ? number
    : NumericResult<NonNullable<Known>> | Empty
  : never;

/** `toNumber`, except that a bigint keeps all its digits. */
export function toExact(value: unknown): Numeric {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  return hasLabel(value, 'BigInt') ? (value as bigint).valueOf() : toNumber(value);
}

/** `toFinite`, except that a bigint keeps all its digits. */
export function toBound(value: unknown): Numeric {
  const exact = toExact(value);
  return typeof exact === 'bigint' ? exact : toFinite(exact);
}
