import { symbolPattern } from '@dashlet/characters';

const UPPER = 'A-Z\\xc0-\\xd6\\xd8-\\xde';
const LOWER = 'a-z\\xdf-\\xf6\\xf8-\\xff';
/** Past Latin-1 no letter's case is looked at, so all but spaces and punctuation can continue a word of either case. */
const CASELESS =
  '\\u0100-\\u167f\\u1681-\\u180d\\u180f-\\u1fff\\u2070-\\u26ff\\u27c0-\\u2fff\\u3001-\\ud7ff\\ue000-\\ufefe\\uff00-\\uffff';
/** Each of these is a word by itself, as is all that lies past U+FFFF. */
const DINGBATS = '\\u2700-\\u27bf';

/** Each character is read a few times at most, since the run that one choice gives up on is taken by a later one. */
function wordPattern(): RegExp {
  const small = `[${LOWER}${CASELESS}]`;
  const capital = `[${UPPER}]`;
  const atGapOrCapital = `(?![${LOWER}${CASELESS}${DINGBATS}\\ud800-\\udfff\\d])`;
  const contraction = "['’](?:[dmst]|ll|[rv]e)";
  const caselessRun = `[${CASELESS}]${small}*(?:${contraction})?`;
  const choices = [
    `${capital}?[${LOWER}]+(?:${caselessRun}|${contraction}${atGapOrCapital})?`,
    // An acronym ends at a gap, or before the capital of the next word, as in `XMLParser`.
    `[${UPPER}${CASELESS}]+(?:${contraction.toUpperCase()})?${atGapOrCapital}(?!${capital}(?!${small}))`,
    `${capital}?${caselessRun}`,
    `${capital}+`,
    '\\d*(?:(?:1st|2nd|3rd|[04-9]th)(?![a-z\\d])|(?:1ST|2ND|3RD|[04-9]TH)(?![A-Z\\d])|\\d)',
    symbolPattern(`[${DINGBATS}]`),
  ];
  return new RegExp(choices.join('|'), 'g');
}

const WORD = /* @__PURE__ */ wordPattern();

/** Splits at gaps, at changes of case, and around numbers and emoji. */
export function splitWords(text: string): string[] {
  return text.match(WORD) ?? [];
}
