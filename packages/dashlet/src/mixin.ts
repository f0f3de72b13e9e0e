import { library } from './library.js';

/** Adds functions to `_` and to its chains, or to another target if one is given first. */
export const mixin: typeof library.mixin = library.mixin;

export default mixin;
