/**
 * Compares values in depth, in full or against a pattern, at any depth and through cycles.
 */
export { areEqual, haveEqualContents } from './areEqual.js';
export { matchesPattern, matchesValue, toKeyMatcher, toMatcher } from './match.js';
export type { CompareCustomizer } from './types.js';
