/**
 * Does arithmetic on numbers and bigints, and on the other values that methods take for them.
 */
export { toNumeric } from '@dashlet/coerce';
export { calculate } from './calculate.js';
export { findExtreme } from './findExtreme.js';
export { toBound, toExact, type Numeric, type NumericResult, type Total } from './numeric.js';
export { roundTo } from './roundTo.js';
export { listSteps } from './steps.js';
export { averageOf, totalOf } from './total.js';
