// Library-style code, in which the compiler often cannot follow an object's type or a path.
import * as _ from 'lodash';
import {
  config,
  log,
  opaque,
  overrides,
  path,
  user,
  type Config,
  type Dictionary,
  type Order,
  type User,
} from './app.js';

interface Options<T> {
  max?: number;
  keyOf?: (item: T) => string;
  items?: T[];
}

declare const margins: { left?: number }, messages: Record<string, string>, layers: Partial<Config>[];

export const pathLength: number = _.get(config, path).length;
export const fromObject: number = 1 + (_.get(opaque, 'left') || 0);
export const fromMargins: number = 1 + _.get(margins, 'left', 0);
export const flatKey: number = _.get(messages, 'home.title').length;
export const listOrNone: number = _.get(opaque, 'items', []).length;
export const calledByPath: number = _.invoke(opaque, 'size').toFixed().length;
export const resultByPath: number = _.result(user, path, 0) + 1;
export const layered: Config = _.merge({}, ...layers);
export const layeredExtra: string = _.assign({}, ...layers).extra;
export const layeredDefaults: Config = _.defaults({}, ...layers);
export const deepFromParts: Config = _.defaultsDeep({}, overrides, { host: 'a' });
export const deepExtra: number = _.defaultsDeep({}, overrides).extra.count;
export const mergedWithNone: string = _.mergeWith({}, config, overrides).host;
export const updatedFromNothing: Config = _.update({}, 'retry.count', () => 1);
export const updatedOptional: object = _.update(margins, 'left', (left) => left + 1);
export const sameValues: User = _.mapValues(user);
export const longTexts = _.pickBy({} as { a?: string; b?: string }, (value) => value.length > 3);
export const textsOnly: Dictionary<string> = _.pickBy({} as { a?: string; n?: number }, _.isString);
export const activeByIndex: Record<number, User> = _.pickBy([user], (each) => each.active);

export function readOrNothing<T>(object: T | undefined, key: string): T | undefined {
  return _.get(object, key);
}

export function hasLimit<S extends { max?: number }>(settings?: S): boolean {
  return _.get(settings, 'max', -1) > 0;
}

export function maybeField<T extends object, K extends keyof T>(
  object: T | undefined,
  key: K,
): T[K] | undefined {
  return _.get(object, key);
}

export function entry<V>(all: Record<string, V>, key: string, fallback: V): V[] {
  return [_.get(all, key), _.get(all, 0), _.get(all, key, fallback)];
}

export function callHook<T>(plugin: T, name: string): number {
  return _.invoke(plugin, name).length + _.invoke(plugin, 'hooks.size') + _.result(plugin, name, 0);
}

export function fields<T extends object, K extends keyof T>(object: T, key: K): T[keyof T][] {
  return _.at(object, key);
}

export function increment<T extends object>(object: T, key: string): T {
  return _.update(object, key, (value) => value + 1);
}

export function strip<T extends object>(object: T): Partial<T> {
  return _.omit(object, ['password']);
}

export function keysOfItems<T>(options: Options<T>, items: T[]): number[] {
  const settings = _.defaults(options, { max: 1, keyOf: _.identity });
  return items.map(settings.keyOf).map((key) => key.length);
}

export function limitOf<O extends Options<string>>(options?: O): number {
  const { max } = _.defaults({}, options, { max: 1 });
  return max;
}

export function narrowThenCast<T, K extends string>(
  value: User | Order,
  item: T,
  key: K,
  error: Error,
): void {
  if (_.has(value, 'lines')) log((value as Order).lines);
  else log((value as User).name);
  if (_.has(error, 'code')) log(error as Error & { code: string });
  if (_.has(item, 'id')) log((item as { id: number }).id, item.id);
  if (_.has(item, key)) log(item[key]);
  const literal = { a: 1, b: 2 };
  if (!_.has(literal, 'a')) log(literal.b);
}

export function eachValue<T extends object>(object: T | undefined, use: (value: T[keyof T]) => string): void {
  const listed: T[keyof T][] = _.values(object);
  const pairs: [string, T[keyof T]][] = _.toPairs(object);
  const renamed: Dictionary<T[keyof T]> = _.mapKeys(object, (value) => use(value));
  log(listed, pairs, renamed);
  _.findKey(object, (value) => use(value));
  _.invertBy(object, (value) => use(value));
  if (object) _.forOwn(object, (value) => use(value));
}

export function rekey<K extends string, V>(all: Record<K, V>, name: (value: V) => string): Dictionary<V> {
  _.forIn(all, (value) => name(value));
  return _.mapKeys(all, (value) => name(value));
}

export function combine<T extends object, Parts extends object[]>(base: T, ...parts: Parts): T {
  return _.merge(base, ...parts);
}

export const withHandler: number = _.assign({}, config, {
  scale: (by: number) => by,
  read() {
    return this.scale(2);
  },
}).read();
