/**
 * Reads the numbers out of a collection, for the methods that take the arguments of `sum`.
 */
export { numbersOf, toTermReader, walkTerms, type TermReader } from './walkTerms.js';
