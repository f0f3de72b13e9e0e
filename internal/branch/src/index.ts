/**
 * Steps through and copies the branches of nested data, which are its arrays and plain objects, at any depth.
 */
export {
  emptyBranch,
  isBranch,
  nextKey,
  openCursor,
  ownSymbolsOf,
  type Branch,
  type Cursor,
} from './branch.js';
export { convertKeys, type KeyCaseOptions } from './convertKeys.js';
export type { ConvertedKeys } from './keyTypes.js';
export type { ArrayRule, Merged } from './mergedTypes.js';
export { rekey } from './rekey.js';
export type { DeepFrozen, Rekeyed, Thinned } from './types.js';
