/** Whether a key is a value's own. */
export function hasOwn(owner: unknown, key: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(owner, key);
}
