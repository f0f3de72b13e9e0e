import * as _ from 'lodash';
import { Status, anything, count, log, maybeText, names, nullableText, text, user, userKey } from './app.js';

export const cased: string[] = [
  _.camelCase(maybeText),
  _.kebabCase(text),
  _.snakeCase(Status.Open),
  _.startCase(userKey),
  _.lowerCase(text),
  _.upperCase(anything),
];
export const recased: string[] = [
  _.capitalize(maybeText),
  _.upperFirst(_.camelCase(text)),
  _.lowerFirst(text),
  _.toLower(user.role),
  _.toUpper(maybeText),
  _.capitalize(anything),
];
export const heading: 'Admin' = _.capitalize('admin');
export const pointFree: string[][] = [
  names.map(_.camelCase),
  names.map(_.capitalize),
  names.map(_.trim),
  _.map(names, _.toLower),
  _.map(names, _.startCase),
  names.map(_.escape),
];
export const safe: string = _.unescape(_.escape(_.deburr(maybeText)));
export const pattern: RegExp = new RegExp(_.escapeRegExp(text), 'i');
export const edges: boolean = _.startsWith(maybeText, 'a') && _.endsWith(text, 'z', 3);
export const padded: string[] = [
  _.pad(text, 8),
  _.padStart(String(count), 2, '0'),
  _.padEnd(maybeText, count, '.'),
  _.repeat('-', 20),
];
export const trimmed: string[] = [_.trim(maybeText), _.trimStart(text, '/'), _.trimEnd(text, '/')];
export const integers: number[] = [_.parseInt(text), _.parseInt(text, 16), ..._.map(names, _.parseInt)];
export const replaced: string[] = [
  _.replace(text, /a/g, 'b'),
  _.replace(text, /(\d)/, (_match, digit) => digit.repeat(2)),
];
export const parts: string[] = [
  ..._.split(nullableText, ','),
  ..._.split(text, /\s/, 2),
  ..._.words(maybeText),
  ..._.words(text, /\w+/g),
];
export const wordLists: string[][] = _.map(names, _.words);
export const teaser: string = _.truncate(maybeText, { length: 40, separator: /\s/, omission: '…' });
export const greeting: string = _.template('Hello <%= name %>')(user);
export const render: (data: { name: string }) => string = _.template(text, {
  interpolate: /{{(.+?)}}/g,
  variable: 'data',
  imports: { log },
});
export const source: string = _.template(text).source;

export function configure(): void {
  _.templateSettings.interpolate = /{{(.+?)}}/g;
}

export function reassigned(): string {
  let title = _.capitalize(text);
  title = text;
  let shout = _.toUpper(text);
  shout += '!';
  return title + shout;
}

export function toLabel<K extends string>(key: K): string {
  return _.upperFirst(_.lowerCase(key));
}

declare const direction: 'ASC' | 'DESC' | undefined;
declare const helpers: Console;

export const loweredDirection: 'asc' | 'desc' = _.toLower(direction);
export const typedCapital: string = _.capitalize<string>(direction) + _.upperFirst<string>(direction);
export const withHelpers: string = _.template('', { imports: helpers })();
export const sharedHelper: string = _.templateSettings.imports!._.escape('<');
