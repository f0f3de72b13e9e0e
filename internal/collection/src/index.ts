/**
 * Lists and walks the contents of arrays, array-likes, objects, Maps, Sets and iterators.
 */
export { fold } from './fold.js';
export { isCallbackCall, isIndex } from './indexes.js';
export {
  entriesOf,
  isIterableCollection,
  isIterated,
  isIterator,
  isMapOrSet,
  iterateValues,
} from './iterables.js';
export { allKeysAndSymbolsOf, allKeysOf, allSymbolsOf, keysOf, recordKeysOf, symbolsOf } from './keys.js';
export { listOf } from './listOf.js';
export { positionsOf, type Positions } from './positions.js';
export { toInvertedKey, toPropertyKey } from './propertyKey.js';
export { readBy, type Measure } from './readBy.js';
export type {
  Collection,
  Concrete,
  Guard,
  ItemOf,
  KeyOf,
  List,
  ListGuard,
  ListReducer,
  NoInference,
  PairOf,
  PropertyVisitor,
  Reducer,
  ValueOf,
  Visitor,
} from './types.js';
export { ownValuesOf, valuesOf } from './values.js';
export { isWalkedByKey, walk, walkKeys, walkRight } from './walk.js';
