/**
 * Converts arguments to the numbers and strings that methods work with, forgivingly.
 */
export { toFinite, toInteger, toLength, toNumber } from './numbers.js';
export { toText } from './text.js';
