import { createRandom, lazy, parsed, times, type Random } from './random.js';

export const WORDS: readonly string[] = (
  'account address amount billing cache client count created customer default delivery error event file ' +
  'filter group header id image index invoice item label limit locale max message method name number order ' +
  'page payment price product query request retry server session status timeout token total type updated url user'
).split(' ');

const FOREIGN = 'café größe mañana résumé crème żółty København São übersicht façade naïve école'.split(' ');

const capital = (word: string): string => word[0].toUpperCase() + word.slice(1);

/** A name in one of the styles of code, columns, headers and labels. */
function identifier(random: Random): string {
  const words = times(1 + random.below(4), () => random.pick(WORDS));
  if (random.chance(0.1)) words.push(random.pick(['2', 'v2', 'HTML', 'ID']));
  const pascal = words.map(capital);
  return random.pick([
    words[0] + pascal.slice(1).join(''),
    pascal.join(''),
    words.join('_'),
    words.join('-'),
    words.join('_').toUpperCase(),
    pascal.join(' '),
  ]);
}

/** Prose in which one word in twelve carries punctuation or markup. */
export function prose(random: Random, length: number, foreignShare = 0): string {
  const words = times(length, () => {
    const word = random.pick(random.chance(foreignShare) ? FOREIGN : WORDS);
    if (!random.chance(1 / 12)) return word;
    return random.pick([
      `${word},`,
      `${word}.`,
      `(${word})`,
      `<b>${word}</b>`,
      `"${word}"`,
      `${word} &`,
      `${word}?`,
    ]);
  });
  return capital(words.join(' '));
}

export function toHtml(text: string): string {
  const entities = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
  return text.replace(/[&<>"]/g, (character) => entities[character as keyof typeof entities]);
}

/** One input: a batch of different strings. */
function batch(seed: number, count: number, make: (random: Random) => string): () => string[][] {
  return lazy(() => {
    const random = createRandom(seed);
    return [parsed(times(count, () => make(random)))];
  });
}

export const identifiers = batch(1, 200, identifier);
export const sentences = batch(2, 200, (random) => prose(random, 3 + random.below(12)));
export const accented = batch(3, 100, (random) => prose(random, 2 + random.below(4), 0.5));
/** Sentences with each Latin letter swapped for a Cyrillic one. */
export const cyrillic = batch(9, 200, (random) =>
  prose(random, 3 + random.below(12)).replace(/[a-z]/gi, (letter) =>
    String.fromCharCode(letter.charCodeAt(0) - 'A'.charCodeAt(0) + 0x410),
  ),
);
const EMOJI = ['😀', '👍🏽', '🇳🇴', '❤️', '👩‍💻'];
/** Short messages with an emoji after about one word in four. */
export const messages = batch(10, 100, (random) =>
  prose(random, 3 + random.below(12)).replace(/ /g, () =>
    random.chance(0.25) ? ` ${random.pick(EMOJI)} ` : ' ',
  ),
);
export const articles = batch(4, 4, (random) => prose(random, 1000));
export const accentedArticles = batch(5, 4, (random) => prose(random, 1000, 0.1));
export const escapedSentences = batch(6, 200, (random) => toHtml(prose(random, 3 + random.below(12))));
export const escapedArticles = batch(7, 4, (random) => toHtml(prose(random, 1000)));

/** Numbers as a form or a query string holds them. */
export const numerals = batch(8, 200, (random) => {
  const whole = random.below(5000);
  return random.pick([
    `${whole}`,
    `${whole}`,
    `${whole}.${random.below(100)}`,
    `-${whole}`,
    ` ${whole} `,
    `${whole}px`,
    '',
  ]);
});
