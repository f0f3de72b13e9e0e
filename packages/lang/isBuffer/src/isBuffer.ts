/**
 * Tells whether a value is a Node.js Buffer. Where there is no `Buffer` global, nothing is.
 *
 * @example
 * isBuffer(new Uint8Array(4)); // => false
 */
export function isBuffer(value?: unknown): value is Uint8Array & { readUInt8(offset?: number): number } {
  const host = globalThis as { Buffer?: { isBuffer?(value: unknown): boolean } };
  return host.Buffer?.isBuffer?.(value) === true;
}
