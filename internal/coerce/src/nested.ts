// The engine converts nested arrays by recursion, so deep ones overflow its stack. These give it something flat.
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
 * Prepares a value for use as a key or an operand. A nested array gives the text that the engine would make of it,
 * and any other value gives itself.
 */
export function joinIfNested<T>(value: T): T | string {
  // The engine leaves a gap where an array comes back to itself.
  return isNested(value) ? joinDeep(value, isNested, (item) => (isNested(item) ? '' : [item].join())) : value;
}

/** @deprecated Use `joinIfNested`. */
export const flatForText: typeof joinIfNested = joinIfNested;

/**
 * Prepares a value for use as a number. A nested array gives text that reads as the same number, and any other value
 * gives itself. Text with a comma anywhere is no number, so this needs neither the items' order nor the joiner.
 */
export function numeralIfNested<T>(value: T): T | string {
  if (!isNested(value)) return value;
  let text = '';
  // A Set's loop reaches what is added on the way, and each thing once.
  const parts = new Set<unknown>([value]);
  for (const part of parts) {
    if (isNested(part)) {
      part.forEach((item) => parts.add(item));
      if (part.length > 1) text += ',';
    } else {
      text += [part].join();
    }
  }
  return text;
}
