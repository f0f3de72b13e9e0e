const INITIAL = /^(['’]?)(.)/u;

function toTitleLetter(letter: string): string {
  // Georgian has capitals, but does not begin words with them.
  if (!/\p{Changes_When_Titlecased}/u.test(letter)) return letter;
  // A ligature such as `ﬁ` has several capitals, of which only the first is wanted.
  const [first, ...rest] = letter.toUpperCase();
  return first + rest.join('').toLowerCase();
}

/** A word as a capital followed by small letters, in any script. It may open with an apostrophe, and is not empty. */
export function toTitleWord(word: string): string {
  const [opening, apostrophe, initial] = INITIAL.exec(word)!;
  // Lowering the whole word lets a closing sigma take its final form.
  return apostrophe + toTitleLetter(initial) + word.toLowerCase().slice(opening.toLowerCase().length);
}
