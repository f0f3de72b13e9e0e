/**
 * Flattens, slices and searches arrays and array-likes.
 */
export { flattenTo, type DeepItem } from './flatten.js';
