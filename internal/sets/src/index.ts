/**
 * Treats lists as sets: unique items, differences, intersections and removal, by key or by comparator.
 */
export { itemsOfLists, popOption } from './arguments.js';
export { common, commonWith } from './common.js';
export { exclusive, exclusiveByPairs } from './exclusive.js';
export type { Comparator } from './members.js';
export { pullKeys, pullMatches } from './pull.js';
export { subtract, subtractWith } from './subtract.js';
export { unique, uniqueBy, uniqueInOrder, uniqueWith } from './unique.js';
