/**
 * Turns a shorthand (a path, a `[path, value]` pair or a partial object) into a function.
 */
export { readBy } from '@dashlet/collection';
export { identity, toIteratee, toKeyOrIteratee, toPathMatcher, toReader } from './toIteratee.js';
export type {
  Callback,
  CollectionIteratee,
  Found,
  Iteratee,
  IterateeResult,
  ListCallback,
  OfferedPath,
  OrShorthand,
  Pattern,
  Shorthand,
  ValueIteratee,
} from './types.js';
