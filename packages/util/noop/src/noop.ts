/**
 * Does nothing.
 *
 * @param ignored Any arguments, none of which is read.
 * @returns Always `undefined`.
 * @see identity, constant, stubTrue
 * @keywords do nothing, empty function, placeholder callback
 * @example
 * await Promise.reject(new Error('ignored')).catch(noop); // => undefined
 */
export function noop(...ignored: unknown[]): void;
export function noop(): void {}
