import fc from 'fast-check';
import { anything, json, key, path, recordOf } from '../support/values.js';
import { spy } from './observe.js';

export { spy };

export type Run = (method: any, args: any[]) => unknown;

export interface Case {
  args: fc.Arbitrary<any[]>;
  /** Exercises the method and returns what to compare. A plain call by default. */
  run?: Run;
  /** The part of the usual number of inputs that it gets. By default, all. */
  share?: number;
}

/** The cases of each method, by its name. */
export type Cases = Record<string, Case | Case[]>;

/** Calls the method with these arguments, now and then leaving off the last ones. */
export function call(...args: fc.Arbitrary<unknown>[]): Case {
  const count = fc.oneof({ weight: 5, arbitrary: fc.constant(args.length) }, fc.nat(args.length));
  return { args: fc.tuple(fc.tuple(...args), count).map(([values, length]) => values.slice(0, length)) };
}

/** Uses the method as the callback of `Array#map`, which passes it an index and the array too. */
export function asCallback(item: fc.Arbitrary<unknown>): Case {
  return { args: fc.tuple(fc.array(item, { maxLength: 4 })), run: (method, [items]) => items.map(method) };
}

/** One of these functions, with its calls compared. */
export function spyOf(...bodies: ((this: any, ...args: any[]) => unknown)[]): fc.Arbitrary<unknown> {
  return fc.constantFrom(...bodies).map((body) => spy(body));
}

export const callback = spyOf(
  (value) => value,
  (value) => value?.a,
  (value) => typeof value,
  (value) => typeof value === 'number' && value > 1,
  (value) => (typeof value === 'number' ? Math.floor(value / 2) : undefined),
  (_, index) => index,
  () => true,
  () => false,
);

export const shorthand = fc.oneof(key, recordOf(json), fc.tuple(path, json), path, anything);

/** A callback or a shorthand. */
export const iteratee = fc.oneof(callback, shorthand);
