const INHERITED_METHODS = Object.getOwnPropertyNames(Object.prototype).filter((name) => name !== '__proto__');

/**
 * Deletes the keys that a run has put on the methods that every object inherits, and names them. lodash's merges write
 * there, and later tests share the realm.
 */
export function removeStrayKeys(): string[] {
  return INHERITED_METHODS.flatMap((name) =>
    Object.keys(Object.prototype[name]).map((key) => {
      delete Object.prototype[name][key];
      return `${name}.${key}`;
    }),
  );
}
