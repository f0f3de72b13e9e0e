import fc from 'fast-check';
import {
  anything,
  arrayOf,
  collectionOf,
  fresh,
  item,
  json,
  key,
  listOf,
  mostly,
  number,
  primitive,
  recordOf,
  smallInteger,
  SYMBOLS,
  text,
} from '../../support/values.js';
import { call, callback, type Case } from '../case.js';

export const context = fc.oneof(
  { weight: 4, arbitrary: fresh(() => ({ self: 1 })) },
  fc.constantFrom<unknown>(undefined, null, 0, 'c'),
);

export const path = fc.oneof(
  { weight: 4, arbitrary: key },
  {
    weight: 4,
    arbitrary: arrayOf(fc.oneof(key, fc.constantFrom<unknown>(0, 1, 'length', null, SYMBOLS[0])), 3),
  },
  fc.constantFrom<unknown>(0, 1, -0, true, null, undefined, 'length', SYMBOLS[0]),
);

export const pattern = mostly(recordOf(fc.constantFrom(0, 1, 'a', null, undefined, NaN)));
export const iteratee = fc.oneof({ weight: 4, arbitrary: callback }, { weight: 2, arbitrary: path }, pattern);

export const collection = collectionOf(item);
export const list = listOf(item);

/** Few enough values that lists often share them. */
export const member = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom<unknown>(0, -0, 1, 2, '1', NaN, null, undefined) },
  anything,
);
export const members = listOf(member);
export const ranks = fc.oneof(
  collectionOf(number),
  collectionOf(text),
  collectionOf(primitive),
  arrayOf(smallInteger, 40),
);
export const sorted = arrayOf(smallInteger, 12).map((items) => items.sort((a, b) => a - b));
export const data = mostly(recordOf(fc.oneof(json, anything)));

/** A collection, an iteratee and a context. */
export const iterating = (subject = collection): Case => call(subject, iteratee, context);

/** A case that is handed the whole library, whichever method it is filed under. */
export function using(
  args: fc.Arbitrary<unknown>[],
  run: (_: any, ...args: any[]) => unknown,
): Case & { whole: true } {
  return { args: fc.tuple(...args), run: (_, values) => run(_, ...values), whole: true };
}

/** Runs with one member of an object replaced. */
export function replacing<T>(owner: any, name: string, value: unknown, run: () => T): T {
  const original = owner[name];
  owner[name] = value;
  try {
    return run();
  } finally {
    owner[name] = original;
  }
}
