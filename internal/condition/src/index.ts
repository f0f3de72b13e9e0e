/**
 * Turns a path, a value and the name of a comparison into a test for items.
 */
export { toCondition, type Operator } from './toCondition.js';
