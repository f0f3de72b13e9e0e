const NATIVE_SOURCE = /^\s*function ([^(]+)\([^)]*\)\s*\{\s*\[native code\]\s*\}\s*$/;

/**
 * Whether a function is the engine's own. Bound functions and proxies, which are the user's, print as native code
 * too, but not under their names.
 */
export function isNative(value: unknown): boolean {
  if (typeof value !== 'function') return false;
  const printedName = NATIVE_SOURCE.exec(Function.prototype.toString.call(value))?.[1];
  return printedName !== undefined && printedName.endsWith(value.name);
}
