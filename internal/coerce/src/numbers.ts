import { isObject, isSymbol } from '@dashlet/tag';
import { joinIfNested, numeralIfNested } from './nested.js';

const MAX_ARRAY_LENGTH = 4294967295;

/** The primitive that an object's number is read from. */
function unbox(object: object): unknown {
  // A proxy of a boxed symbol throws from `valueOf`.
  if (object instanceof Symbol) return NaN;
  const inner: unknown = typeof object.valueOf === 'function' ? object.valueOf() : object;
  return isObject(inner) ? numeralIfNested(inner) + '' : inner;
}

/** Converts any value to a number. Symbols give NaN, and bigints the nearest number. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  const inner = isObject(value) ? unbox(value) : value;
  return typeof inner === 'symbol' ? NaN : Number(inner);
}

/** Converts as an arithmetic operator does, except that a symbol gives NaN. */
export function toNumeric(value: unknown): number | bigint {
  // Unlike unary plus, negation accepts bigints.
  return isSymbol(value) ? NaN : -(-(joinIfNested(value) as number));
}

/** Converts to a finite number: NaN gives 0, and an infinity the largest number of its sign. */
export function toFinite(value: unknown): number {
  const number = toNumber(value);
  if (Number.isFinite(number)) return number;
  return Math.sign(number) * Number.MAX_VALUE || 0;
}

/** Converts to a finite whole number, rounding toward zero. */
export function toInteger(value: unknown): number {
  if (typeof value === 'number' && value === (value | 0)) return value;
  const number = toFinite(value);
  // Subtracting the fraction turns -0.5 into 0, where `Math.trunc` gives -0.
  return Number.isInteger(number) ? number : number - (number % 1);
}

/** Converts to a whole number that an array accepts as its length. */
export function toLength(value: unknown): number {
  const integer = value ? toInteger(value) : 0;
  return integer < 0 ? 0 : Math.min(integer, MAX_ARRAY_LENGTH);
}
