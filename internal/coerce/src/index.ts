/**
 * Converts arguments to the numbers and strings that methods work with, forgivingly.
 */
export { flatForText, joinIfNested } from './nested.js';
export { toFinite, toInteger, toLength, toNumber, toNumeric } from './numbers.js';
export { leafText, toText } from './text.js';
