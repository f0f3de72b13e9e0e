/**
 * Turns a shorthand (a path, a `[path, value]` pair or a partial object) into a function.
 */
export { readBy } from '@dashlet/collection';
export { identity, toIteratee, toKeyOrIteratee, toPathMatcher, toReader } from './toIteratee.js';
export type {
  Callback,
  CollectionIteratee,
  Iteratee,
  IterateeResult,
  ListCallback,
  Pattern,
  Shorthand,
  ValueIteratee,
} from './types.js';
