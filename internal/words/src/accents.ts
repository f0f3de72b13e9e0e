// oxlint-disable-next-line no-misleading-character-class -- The marks are meant to match one by one.
const ACCENTED = /[\u0300-\u036f\u20d0-\u20ff\ufe20-\ufe2f\xc0-\u017f]/g;

/** Each letter that Unicode does not decompose into a plain one and an accent, followed by its spelling. */
const SPELLINGS =
  "ÆAe ÐD ØO ÞTh ßss æae ðd øo þth ĐD đd ĦH ħh ıi ĲIJ ĳij ĸk ĿL ŀl ŁL łl ŉ'n ŊN ŋn ŒOe œoe ŦT ŧt ſs";

/** Spellings by character code, up to U+017F. */
const known: string[] = [];

function spell(letter: string): string {
  const listed = SPELLINGS.split(' ').find((entry) => entry[0] === letter);
  return listed ? listed.slice(1) : letter.normalize('NFD')[0];
}

/** Spells the letters of U+00C0 to U+017F in ASCII, and drops combining marks. */
export function removeAccents(text: string): string {
  let plain = '';
  let copied = 0;
  ACCENTED.lastIndex = 0;
  while (ACCENTED.test(text)) {
    const index = ACCENTED.lastIndex - 1;
    const code = text.charCodeAt(index);
    plain += text.slice(copied, index);
    if (code <= 0x17f) plain += known[code] ??= spell(text[index]);
    copied = index + 1;
  }
  return plain + text.slice(copied);
}
