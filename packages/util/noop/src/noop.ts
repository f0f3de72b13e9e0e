/**
 * Does nothing, whatever it is given.
 *
 * @example
 * await Promise.reject(new Error('ignored')).catch(noop); // => undefined
 */
export function noop(...ignored: unknown[]): void;
export function noop(): void {}
