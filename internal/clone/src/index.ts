/**
 * Copies values, shallowly or in depth, keeping their classes, shared references and cycles.
 */
export { copyTypedArray } from './binary.js';
export { copyDeep, copyPattern } from './copyDeep.js';
export { copyShallow, copyWith, type CopyCustomizer } from './copyWith.js';
export { emptyLike } from './shell.js';
