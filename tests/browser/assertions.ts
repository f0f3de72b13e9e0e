// Stands in for node:assert in a page.
import { deepEqual } from 'fast-equals';
import { inspect } from 'node-inspect-extracted';

const EVERYTHING = { depth: null, sorted: true, maxArrayLength: null, maxStringLength: null };

/** The texts tell -0, holes and prototypes apart, and `deepEqual` tells functions and symbols apart. */
export function assertValue(actual: unknown, expected: unknown) {
  const [got, wanted] = [actual, expected].map((value) => inspect(value, EVERYTHING));
  if (got !== wanted || !deepEqual(actual, expected)) throw new Error(`Expected ${wanted}, but got ${got}`);
}

export function assertThrows(action: () => unknown, type: ErrorConstructor) {
  try {
    action();
  } catch (error) {
    if (error instanceof type) return;
    throw error;
  }
  throw new Error(`Expected a ${type.name}, but nothing was thrown`);
}
