import { records } from '../data/records.js';
import {
  accented,
  accentedArticles,
  articles,
  cyrillic,
  escapedArticles,
  escapedSentences,
  identifiers,
  messages,
  numerals,
  sentences,
} from '../data/text.js';
import type { AnyWorkload } from '../speed/suite.js';
import { on } from './define.js';

const RECEIPT =
  '<h1><%- customer.name %></h1><% lines.forEach(function (line) { %><p><%= line.sku %>: <%= line.price %></p><% }) %>';

const BATCHES = {
  identifiers,
  sentences,
  articles,
  accented,
  accentedArticles,
  escapedSentences,
  escapedArticles,
};

/** Each method's workload on each named batch of strings. */
function texts(
  method: Parameters<typeof on>[0],
  batches: (keyof typeof BATCHES)[],
  run: (method: (text: string, option?: unknown) => string, batch: string[]) => string[],
): AnyWorkload[] {
  return batches.map((batch) => {
    const name = batch.replace('Articles', ' articles').replace('Sentences', ' sentences');
    return on(method, name, BATCHES[batch], run as (method: unknown, batch: string[]) => string[]);
  });
}

/** The methods of this folder that need no workload: each is one engine call or less, or another's alias. */
export const untimed: string[] = ['templateSettings', 'toLower', 'toUpper'];

export const workloads: AnyWorkload[] = [
  texts('camelCase', ['identifiers', 'accented'], (camelCase, batch) => batch.map((text) => camelCase(text))),
  texts('snakeCase', ['identifiers', 'accented'], (snakeCase, batch) => batch.map((text) => snakeCase(text))),
  texts('kebabCase', ['identifiers', 'sentences'], (kebabCase, batch) =>
    batch.map((text) => kebabCase(text)),
  ),
  texts('startCase', ['identifiers', 'sentences'], (startCase, batch) =>
    batch.map((text) => startCase(text)),
  ),
  texts('lowerCase', ['identifiers', 'articles'], (lowerCase, batch) => batch.map((text) => lowerCase(text))),
  texts('upperFirst', ['identifiers', 'accented'], (upperFirst, batch) =>
    batch.map((text) => upperFirst(text)),
  ),
  texts('capitalize', ['identifiers', 'sentences'], (capitalize, batch) =>
    batch.map((text) => capitalize(text)),
  ),
  texts('deburr', ['accented', 'accentedArticles'], (deburr, batch) => batch.map((text) => deburr(text))),
  texts('escape', ['sentences', 'articles'], (escape, batch) => batch.map((text) => escape(text))),
  texts('unescape', ['escapedSentences', 'escapedArticles'], (unescape, batch) =>
    batch.map((text) => unescape(text)),
  ),
  texts('escapeRegExp', ['sentences', 'articles'], (escapeRegExp, batch) =>
    batch.map((text) => escapeRegExp(text)),
  ),
  texts('padEnd', ['identifiers', 'accented'], (padEnd, batch) => batch.map((text) => padEnd(text, 32))),
  texts('truncate', ['sentences', 'articles'], (truncate, batch) =>
    batch.map((text) => truncate(text, { length: 40, separator: ' ' })),
  ),
  texts('upperCase', ['identifiers'], (upperCase, batch) => batch.map((text) => upperCase(text))),
  texts('pascalCase', ['identifiers'], (pascalCase, batch) => batch.map((text) => pascalCase(text))),
  texts('titleCase', ['identifiers', 'accented'], (titleCase, batch) => batch.map((text) => titleCase(text))),
  texts('lowerFirst', ['identifiers'], (lowerFirst, batch) => batch.map((text) => lowerFirst(text))),
  texts('words', ['identifiers', 'sentences', 'accented'], (words, batch) =>
    batch.map((text) => words(text)),
  ),
  on('words', 'Cyrillic', cyrillic, (words, batch) => batch.map((text) => words(text))),
  on('words', 'with emoji', messages, (words, batch) => batch.map((text) => words(text))),
  on('words', 'pattern', sentences, (words, batch) => batch.map((text) => words(text, /[^ ,.]+/g))),
  on('pad', 'identifiers', identifiers, (pad, batch) => batch.map((text) => pad(text, 32))),
  on('pad', 'with a filler', identifiers, (pad, batch) => batch.map((text) => pad(text, 32, '-='))),
  on('padStart', 'zeros', numerals, (padStart, batch) => batch.map((text) => padStart(text, 8, '0'))),
  on('startsWith', 'identifiers', identifiers, (startsWith, batch) =>
    batch.map((text) => startsWith(text, 'c')),
  ),
  on('startsWith', 'at a position', sentences, (startsWith, batch) =>
    batch.map((text) => startsWith(text, 'count', 2)),
  ),
  on('endsWith', 'identifiers', identifiers, (endsWith, batch) =>
    batch.map((text) => endsWith(text, 'Name')),
  ),
  on('endsWith', 'at a position', sentences, (endsWith, batch) =>
    batch.map((text) => endsWith(text, 'er', 6)),
  ),
  on('trim', 'form fields', numerals, (trim, batch) => batch.map((text) => trim(text))),
  on('trim', 'characters', sentences, (trim, batch) => batch.map((text) => trim(text, '.,?"'))),
  on('trimStart', 'form fields', numerals, (trimStart, batch) => batch.map((text) => trimStart(text))),
  on('trimStart', 'one character', numerals, (trimStart, batch) => batch.map((text) => trimStart(text, '-'))),
  on('trimEnd', 'form fields', numerals, (trimEnd, batch) => batch.map((text) => trimEnd(text))),
  on('trimEnd', 'one character', sentences, (trimEnd, batch) => batch.map((text) => trimEnd(text, '.'))),
  on('split', 'at spaces', sentences, (split, batch) => batch.map((text) => split(text, ' '))),
  on('split', 'pattern and limit', identifiers, (split, batch) =>
    batch.map((text) => split(text, /[-_ ]/, 2)),
  ),
  on('split', 'characters', identifiers, (split, batch) => batch.map((text) => split(text, ''))),
  on('split', 'characters, with emoji', messages, (split, batch) => batch.map((text) => split(text, ''))),
  on('replace', 'pattern', identifiers, (replace, batch) => batch.map((text) => replace(text, /[-_]/g, ' '))),
  on('repeat', 'masks', identifiers, (repeat, batch) => batch.map((text) => repeat('*', text.length))),
  on('truncate', 'no options', sentences, (truncate, batch) => batch.map((text) => truncate(text))),
  on('limitWords', 'sentences', sentences, (limitWords, batch) => batch.map((text) => limitWords(text, 5))),
  on('phone', 'identifiers', identifiers, (phone, batch) => batch.map((text) => phone(text))),
  on('plural', 'identifiers', identifiers, (plural, batch) =>
    batch.map((text) => plural(text, text.length % 3)),
  ),
  on('parseInt', 'with a radix', numerals, (parseInt, batch) => batch.map((text) => parseInt(text, 16))),
  on('template', 'own delimiters and variable', records, (template, [order]) =>
    template('Order {{ it.reference }} for {{ it.customer.name }}', {
      interpolate: /{{([\s\S]+?)}}/g,
      variable: 'it',
    })(order),
  ),
  on('template', 'compile, render once', records, (template, [order]) => template(RECEIPT)(order)),
  on('template', 'compile, render 200', records, (template, orders) => {
    const render = template(RECEIPT);
    return orders.map((order) => render(order));
  }),
  on('parseInt', 'form fields', numerals, (parseInt, batch) => batch.map((text) => parseInt(text))),
].flat();
