/** A new instance of a value's own class. A `constructor` key that holds data is looked past. */
export function construct<T extends object>(value: T, ...args: unknown[]): T {
  const owner = typeof value.constructor === 'function' ? value : (Object.getPrototypeOf(value) ?? []);
  return new owner.constructor(...args);
}
