const globals = globalThis as { _?: unknown };
const previous = globals._;

/** Gives the global `_` back to what had it before the script ran, and returns the library. */
export function noConflict<Library>(this: Library): Library {
  if (globals._ === this) globals._ = previous;
  return this;
}
