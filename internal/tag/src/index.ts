/**
 * Tells what kind of value something is, in any realm.
 */
export { isArrayLike, isLength, isObject, isObjectLike } from './shapes.js';
export { isArguments, isBuffer, isPlainObject, isSymbol, isTypedArray, type TypedArray } from './kinds.js';
export { tagOf } from './tagOf.js';
