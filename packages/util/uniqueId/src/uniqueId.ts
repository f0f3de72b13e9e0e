import { toText } from '@dashlet/coerce';

type Counter = { last: number };

let counter: Counter | undefined;

/** The one counter of this realm. It lives on the global object, where every copy and build of this package finds it. */
function findCounter(): Counter {
  const key = Symbol.for('dashlet.uniqueId');
  const fresh = { last: 0 };
  // This fails quietly if a counter is there already, or if the global object is frozen.
  Reflect.defineProperty(globalThis, key, { value: fresh });
  return Reflect.get(globalThis, key) ?? fresh;
}

/**
 * Gives the next number of a counter as a string. All copies of this package in a program share the counter, so no
 * number comes twice. Each worker or frame counts on its own, and ids are easy to guess.
 *
 * @param [prefix] Text to put before the number. By default, there is none.
 * @returns The prefix followed by the number.
 * @see counter, random, now
 * @keywords generate id, unique key, auto increment, element id
 * @example
 * /^row-\d+$/.test(uniqueId('row-')); // => true
 * uniqueId() === uniqueId(); // => false
 */
export function uniqueId(prefix?: string): string {
  counter ??= findCounter();
  return toText(prefix) + ++counter.last;
}
