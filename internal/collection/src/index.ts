/**
 * Lists and walks the contents of arrays, array-likes, objects, Maps, Sets and iterators.
 */
export { isCallbackCall, isIndex } from './indexes.js';
export { allKeysOf, allSymbolsOf, keysOf, symbolsOf } from './keys.js';
export type { Collection, ItemOf, KeyOf, List, Visitor } from './types.js';
export { isIterableCollection, valuesOf, walk, walkRight } from './walk.js';
