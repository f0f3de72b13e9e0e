/**
 * Counts, pads and trims text by whole characters, keeping emoji sequences and accented letters together.
 */
export { countCharacters, hasClusters, leadingCharacters, splitCharacters, symbolEnd } from './clusters.js';
export { lowerFirstCharacter, upperFirstCharacter } from './firstCharacter.js';
export { paddingOf, repeatText } from './padding.js';
export { toTitleWord } from './titleWord.js';
export { trimCharacters } from './trimming.js';
