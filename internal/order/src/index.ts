/**
 * Sorts items by one or more keys, keeping ties in their first order.
 */
export { compareValues } from './compare.js';
export { sortItems } from './sortItems.js';
export type { SortKey, SortKeys } from './types.js';
