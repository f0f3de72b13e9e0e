import { times as timesBy } from 'dashlet.times';

/** The `times` of a module, which ignores what is not a function. Only in lodash's scripts does it take shorthands. */
export function times(count: number, make?: unknown): unknown[] {
  return typeof make === 'function' ? timesBy(count, make as () => unknown) : timesBy(count);
}
