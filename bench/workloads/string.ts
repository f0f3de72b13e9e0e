import { records } from '../data/records.js';
import {
  accented,
  accentedArticles,
  articles,
  escapedArticles,
  escapedSentences,
  identifiers,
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
export const untimed: string[] = [];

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
  on('template', 'compile, render once', records, (template, [order]) => template(RECEIPT)(order)),
  on('template', 'compile, render 200', records, (template, orders) => {
    const render = template(RECEIPT);
    return orders.map((order) => render(order));
  }),
  on('parseInt', 'form fields', numerals, (parseInt, batch) => batch.map((text) => parseInt(text))),
].flat();
