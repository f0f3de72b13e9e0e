// For the tables that try every method, so that a new method is covered without a row of its own.
import { methods } from '../support/library.js';

/** `templateSettings` is no function, and the others would leave timers running. */
const LEFT_OUT = new Set([
  'templateSettings',
  'debounce',
  'debounceAsync',
  'defer',
  'delay',
  'retry',
  'sleep',
  'throttle',
  'withTimeout',
]);

export const EVERY_FUNCTION = methods.map(({ id }) => id).filter((name) => !LEFT_OUT.has(name));

/** Lists of arguments with a value in each of the first three positions. Each has a name for its shape. */
export function callsWith(make: () => unknown): [shape: string, args: unknown[]][] {
  return [
    ['(value)', [make()]],
    ['(value, 1)', [make(), 1]],
    ['(list, value)', [[1], make()]],
    ['(list, 1, value)', [[1], 1, make()]],
  ];
}

/** Whether an error is a method's own refusal of unusable input. */
function isRefusal(error: unknown): boolean {
  return error instanceof TypeError || (error instanceof RangeError && error.message.startsWith('Expected '));
}

/**
 * Calls a method, and the function that it makes, if any. A refusal is given as the result. A promise that rejects
 * with anything else is left unhandled, which fails the run.
 */
export function outcomeOf(method: any, args: unknown[]): unknown {
  try {
    const result = method(...args);
    const outcome = typeof result === 'function' && !args.includes(result) ? result(args[0]) : result;
    return outcome instanceof Promise
      ? outcome.catch((error) => isRefusal(error) || Promise.reject(error))
      : outcome;
  } catch (error) {
    if (isRefusal(error)) return error;
    throw error;
  }
}

/** Whether a call runs out of stack. */
export function overflows(method: unknown, args: unknown[]): boolean {
  try {
    outcomeOf(method, args);
    return false;
  } catch (error) {
    if (error instanceof RangeError && error.message.includes('call stack')) return true;
    throw error;
  }
}
