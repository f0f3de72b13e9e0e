import { isObject } from '@dashlet/tag';
import { joinIfNested } from './nested.js';

const MAX_ARRAY_LENGTH = 4294967295;

/** Converts any value to a number. Symbols give NaN, and bigints the nearest number. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  const inner: unknown = isObject(value) && typeof value.valueOf === 'function' ? value.valueOf() : value;
  return typeof inner === 'symbol' ? NaN : Number(isObject(inner) ? joinIfNested(inner) + '' : inner);
}

/** Converts to a finite number: NaN gives 0, and an infinity the largest number of its sign. */
export function toFinite(value: unknown): number {
  const number = toNumber(value);
  if (Number.isFinite(number)) return number;
  return Math.sign(number) * Number.MAX_VALUE || 0;
}

/** Converts to a finite whole number, rounding toward zero. */
export function toInteger(value: unknown): number {
  const number = toFinite(value);
  // Subtracting the fraction turns -0.5 into 0, where `Math.trunc` gives -0.
  return Number.isInteger(number) ? number : number - (number % 1);
}

/** Converts to a whole number that an array accepts as its length. */
export function toLength(value: unknown): number {
  const integer = value ? toInteger(value) : 0;
  return integer < 0 ? 0 : Math.min(integer, MAX_ARRAY_LENGTH);
}
