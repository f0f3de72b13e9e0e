/**
 * Checks arguments, and refuses a bad one with an error that names it.
 */
export { optionsIn, readItems, readText } from './arguments.js';
export {
  checkCount,
  checkDuration,
  checkFunction,
  checkLimit,
  checkNumber,
  checkResultSize,
  isKey,
  refuse,
} from './checks.js';
