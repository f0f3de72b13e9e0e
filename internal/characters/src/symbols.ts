// These rules are lodash's, and looser than Unicode's grapheme clusters, so `Intl.Segmenter` would disagree.

/** A code point past U+FFFF, or the two that make a flag. */
const ASTRAL = '(?:\\ud83c[\\udde6-\\uddff]){2}|[\\ud800-\\udbff][\\udc00-\\udfff]';
const NO_SURROGATE = '[^\\ud800-\\udfff]';
const MARKS = '\\u0300-\\u036f\\u20d0-\\u20ff\\ufe20-\\ufe2f';
const SKIN_TONE = '\\ud83c[\\udffb-\\udfff]';

/**
 * The source of a pattern for a symbol with its variation selector, its mark or skin tone, and all joined to it. It
 * begins past U+FFFF, or with one of `bases`. It has a group, which must be the first of any pattern that holds it.
 */
export function symbolPattern(bases: string): string {
  const trimmings = `[\\ufe0e\\ufe0f]?(?:[${MARKS}]|${SKIN_TONE})?`;
  const link = `\\u200d(?:${ASTRAL}|${NO_SURROGATE})${trimmings}`;
  // The engine forgets its way through a lookahead, so links taken in batches do not fill its stack.
  return `(?:${ASTRAL}|${bases})${trimmings}(?:(?=((?:${link}){1,999}))\\1)*`;
}

/** The source of a pattern for any one character. A letter may carry one mark more than a symbol does. */
export function characterPattern(): string {
  const alone = `${NO_SURROGATE}(?![${MARKS}\\ufe0e\\ufe0f\\u200d\\ud83c])`;
  return `${alone}|${SKIN_TONE}(?=${SKIN_TONE})|${symbolPattern(`${NO_SURROGATE}[${MARKS}]|[^]`)}`;
}

const SYMBOL = /* @__PURE__ */ new RegExp(/* @__PURE__ */ symbolPattern('[^]'), 'y');

/** @deprecated Use `symbolPattern`. */
export function symbolEnd(text: string, start: number): number {
  SYMBOL.lastIndex = start;
  return SYMBOL.test(text) ? SYMBOL.lastIndex : start + 1;
}
