/**
 * Parses, reads and writes property paths, and holds the one guard against prototype pollution.
 */
export { hasOwn, writeKey } from './key.js';
export { isSingleKey, toKey, toKeys, toParts, type Key } from './keys.js';
export { parsePath } from './parse.js';
export { hasPath, readKeys, readPath } from './read.js';
export type { Path, ValueAt } from './types.js';
