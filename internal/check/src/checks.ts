function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'an array' : 'an object';
}

/** Throws an error that says what the argument called `name` should have been, and what it was. */
export function refuse(
  name: string,
  wanted: string,
  value: unknown,
  Kind: ErrorConstructor = TypeError,
): never {
  throw new Kind(`Expected ${name} to be ${wanted}, but got ${describe(value)}`);
}

export function checkFunction(value: unknown, name: string): void {
  if (typeof value !== 'function') refuse(name, 'a function', value);
}

/** Throws a TypeError for what is no number, and a RangeError for a number that does not fit. */
export function checkNumber(
  value: unknown,
  name: string,
  wanted: string,
  fits: (n: number) => boolean,
): void {
  if (typeof value !== 'number') refuse(name, wanted, value);
  if (!fits(value)) refuse(name, wanted, value, RangeError);
}

/** Accepts a whole number from `least` up. */
export function checkCount(value: unknown, name: string, least: number): void {
  checkNumber(value, name, `a whole number from ${least} up`, (n) => Number.isInteger(n) && n >= least);
}

/** Accepts what `checkCount` does, and `Infinity` for no limit. */
export function checkLimit(value: unknown, name: string, least: number): void {
  if (value !== Infinity) checkCount(value, name, least);
}

/** Accepts a number of milliseconds, `Infinity` included. */
export function checkDuration(value: unknown, name: string): void {
  checkNumber(value, name, '0 or more milliseconds', (n) => n >= 0);
}

const MOST_ITEMS = 10_000_000;

/** Refuses to build a result of so many items that it could exhaust the memory. `name` is what asked for it. */
export function checkResultSize(itemCount: number, name: string): void {
  if (itemCount > MOST_ITEMS)
    refuse(`the result for ${name}`, `at most ${MOST_ITEMS} items`, itemCount, RangeError);
}

/** Whether a value can name a property without being converted to text first. */
export function isKey(value: unknown): value is PropertyKey {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'symbol';
}
