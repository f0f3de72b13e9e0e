import { ownValue } from './own.js';

const NATIVE_SOURCE = /^\s*function (?:[gs]et )?([^(]+)\([^)]*\)\s*\{\s*\[native code\]\s*\}\s*$/;

/**
 * Whether a function is the engine's own. Bound functions and proxies, which are the user's, print as native code
 * too, but not under their names.
 */
export function isNative(value: unknown): boolean {
  if (typeof value !== 'function') return false;
  const printed = NATIVE_SOURCE.exec(Function.prototype.toString.call(value));
  return printed !== null && printed[1] === String(ownValue(value, 'name')).replace(/^[gs]et /, '');
}
