/**
 * Flattens, slices, searches and shortens arrays and array-likes.
 */
export { flattenOnce, flattenTo, type DeepItem, type Nested } from './flatten.js';
export { insertionIndex, sortRankOf } from './insertionIndex.js';
export { isList, isSame, mapList } from './items.js';
export { removeAt } from './removeAt.js';
export { leadingRunEnd, trailingRunStart } from './runs.js';
export { sliceOf, toCount, toOffset } from './slice.js';
export { transpose } from './transpose.js';
