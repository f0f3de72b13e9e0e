/**
 * Tells what kind of value something is, in any realm.
 */
export { getterOf } from './getterOf.js';
export { hasOwn } from './hasOwn.js';
export { isBuiltIn, isGenuine } from './isGenuine.js';
export { isPlainObject, isRecord } from './isPlainObject.js';
export { isSame } from './isSame.js';
export { isArguments, isBuffer, isPlainDate, isSymbol, isTypedArray, type TypedArray } from './kinds.js';
export { isArrayLike, isLength, isObject, isObjectLike } from './shapes.js';
export { hasLabel, kindOf, tagOf } from './tagOf.js';
export { timeOf } from './timeOf.js';
export type { Castable } from './types.js';
