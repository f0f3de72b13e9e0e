/** Whether a value can hold properties: any object or function. */
export function isObject(value: unknown): value is object {
  return typeof value === 'function' || (typeof value === 'object' && value !== null);
}

/** Whether a value is an object other than a function. */
export function isObjectLike(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Whether a value is a whole number that could be the length of a list. */
export function isLength(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

/** Whether a value has a usable `length`. Strings count; functions do not. */
export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  return value != null && typeof value !== 'function' && isLength((value as ArrayLike<unknown>).length);
}
