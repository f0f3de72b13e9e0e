// The engine converts nested arrays by recursion, so deep ones overflow its stack. This gives it something flat.
import { joinDeep } from './joinDeep.js';

/** Whether a value is an array that holds an array, and has no conversion from a subclass or of its own. */
function isNested(value: unknown): value is unknown[] {
  return (
    Array.isArray(value) &&
    Array.isArray(Object.getPrototypeOf(value)) &&
    !Object.prototype.hasOwnProperty.call(value, 'toString') &&
    value.some(Array.isArray)
  );
}

/**
 * Prepares a value for use as a key, a number or an operand. A nested array gives the text that the engine would
 * make of it, and any other value gives itself.
 */
export function joinIfNested<T>(value: T): T | string {
  // The engine leaves a gap where an array comes back to itself.
  return isNested(value) ? joinDeep(value, isNested, (item) => (isNested(item) ? '' : [item].join())) : value;
}

/** @deprecated Use `joinIfNested`. */
export const flatForText: typeof joinIfNested = joinIfNested;
