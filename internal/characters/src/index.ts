/**
 * Counts, pads and trims text by whole characters, keeping emoji sequences and accented letters together.
 */
export { countCharacters, hasClusters, leadingCharacters, splitCharacters } from './clusters.js';
export { lowerFirstCharacter, upperFirstCharacter } from './firstCharacter.js';
export { paddingOf, repeatText } from './padding.js';
export { symbolEnd, symbolPattern } from './symbols.js';
export { toTitleWord } from './titleWord.js';
export { trimCharacters } from './trimming.js';
