/**
 * Splits prose and identifiers into words, and takes the accents off Latin letters.
 */
export { removeAccents } from './accents.js';
export { joinWords, plainWords } from './plainWords.js';
export { splitWords } from './splitWords.js';
