// The private modules of lodash that other packages import. `name` here is `lodash/_name`.
export { isNative as baseIsNative } from 'dashlet.isnative';
export { arrayEach, arrayMap, baseIndexOf, baseRange, copyArray } from './lists.js';
export { baseForOwn, baseProperty } from './objects.js';
export { overRest } from './overRest.js';
