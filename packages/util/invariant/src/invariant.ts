/**
 * Throws unless a condition holds, and tells TypeScript that it does from there on.
 *
 * @param condition What must be truthy.
 * @param [message] The error's message, or a function that gives it and is called only on failure. By default,
 * `'Invariant failed'`.
 * @returns Nothing, if the condition holds. Otherwise it throws an Error.
 * @see isNotNil, attempt
 * @keywords assert, precondition, throw if false, narrow a type, tiny-invariant
 * @example
 * const user = { id: 7, email: null };
 * invariant(user.id, 'A user has an id'); // => undefined
 * invariant(user.email, () => `User ${user.id} has no email`); // throws Error
 */
export function invariant(condition: unknown, message?: string | (() => string)): asserts condition {
  if (condition) return;
  const text = typeof message === 'function' ? message() : message;
  throw new Error(typeof text === 'string' ? text : 'Invariant failed');
}
