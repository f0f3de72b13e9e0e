import * as _ from 'lodash';
import {
  anything,
  cart,
  config,
  count,
  frozenNames,
  frozenUsers,
  json,
  log,
  maybeCount,
  maybeText,
  maybeUser,
  maybeUsers,
  mixed,
  mystery,
  names,
  nullableText,
  numbers,
  oneOrMany,
  scores,
  text,
  user,
  users,
  usersByName,
  type Config,
  type User,
} from './app.js';

export const copy: User = _.clone(user);
export const deepCopy: readonly User[] = _.cloneDeep(frozenUsers);
export const typedCopy: Config = _.cloneDeep<Config>(anything);
export const copies: User[] = users.map(_.cloneDeep);
export const customCopy: Config = _.cloneDeepWith(config, (value) =>
  _.isDate(value) ? value.toISOString() : undefined,
);
export const typedCustomCopy: Config = _.cloneDeepWith<Config>(config, (value, key) =>
  key === 'port' ? value : undefined,
);
export const shallowCustom: User | string = _.cloneWith(user, (value) => (value.active ? undefined : 'gone'));
export const list: string[] = _.castArray(oneOrMany);
export const typedList: User[] = _.castArray<User>(anything);
export const fromDictionary: User[] = _.toArray(usersByName);
export const letters: string[] = _.toArray(text);
export const plain: Record<string, unknown> = _.toPlainObject(cart);
export const converted: number[] = [
  _.toNumber(maybeText),
  _.toInteger(mystery),
  _.toFinite(text),
  _.toSafeInteger(count),
  _.toLength(anything),
  ...names.map(_.toNumber),
];
export const printed: string[] = [_.toString(mystery), ...numbers.map(_.toString)];
export const comparisons: boolean[] = [
  _.isEqual(user, maybeUser),
  _.eq(text, count),
  _.gt(count, 1),
  _.gte(user.joined, new Date()),
  _.lt('a', text),
  _.lte(maybeCount, 1),
  _.isMatch(user, { active: true }),
];
export const nearly: boolean = _.isEqualWith(user, maybeUser, (a, b, key) =>
  key === 'joined' ? true : a === b || undefined,
);
export const looselyEqual: boolean = _.isEqualWith(
  names,
  frozenNames,
  (a: string, b: string) => a.length === b.length,
);
export const nearlyMatching: boolean = _.isMatchWith(user, { name: 'ada' }, (a, b) => a.toLowerCase() === b);
export const valid: boolean = _.conformsTo({ age: count }, { age: (age: number) => age > 0 });
export const emptiness: boolean[] = [
  _.isEmpty(maybeUsers),
  _.isEmpty(nullableText),
  _.isEmpty(scores),
  _.isEmpty(mystery),
  _.isEmpty(count),
  _.isEmpty(new Map()),
];
export const kinds: boolean[] = [
  _.isElement(mystery),
  _.isLength(count),
  _.isNative(log),
  _.isSafeInteger(text),
  _.isBuffer(mystery),
  _.isTypedArray(mystery),
  _.isObjectLike(json),
  _.isNaN(maybeCount),
];
export const dates: Date[] = [mystery].filter(_.isDate);
export const strings: string[] = mixed.filter(_.isString);
export const filled: string[] = names.filter((name) => !_.isEmpty(name));
export const plainOnes: User[] = users.filter(_.isPlainObject);
export const blanks: string[] = names.filter(_.isEmpty);
export const areEqual: (a: User, b: User) => boolean = _.isEqual;

export function describe(value: unknown): string {
  if (_.isString(value)) return value.trim();
  if (_.isNumber(value)) return value.toFixed();
  if (_.isBoolean(value)) return value ? 'yes' : 'no';
  if (_.isSymbol(value)) return value.toString();
  if (_.isError(value)) return value.message;
  if (_.isRegExp(value)) return value.source;
  if (_.isArray(value)) return value.map((each) => each.name).join();
  if (_.isMap(value) || _.isSet(value)) return `${value.size}`;
  if (_.isWeakMap(value) || _.isWeakSet(value)) return `${value.has(user)}`;
  if (_.isArrayBuffer(value)) return `${value.byteLength}`;
  if (_.isArguments(value)) return `${value.length}`;
  if (_.isFunction(value)) return value();
  if (_.isArrayLikeObject(value) || _.isArrayLike(value)) return `${value.length}`;
  return _.isObject(value) ? Object.keys(value).join() : '';
}

export function narrow(
  input: string | string[] | null | undefined,
  frozen: string | readonly string[],
): string {
  if (_.isNull(input) || _.isUndefined(input)) return _.isString(frozen) ? frozen : frozen.join();
  return _.isArray(input) ? input.join() : input.trim();
}

export function afterChecks(value: number | string, who: User, list: User[] | undefined): unknown[] {
  return [
    _.isInteger(value) ? value : value.toString(),
    _.isFinite(count) ? count : count.toFixed(),
    _.isNaN(count) ? 0 : count.toFixed(),
    _.isPlainObject(who) ? who.name : who.id,
    _.isPlainObject(scores) ? scores.a : scores.b,
    _.isObjectLike(who) && who.name,
    _.isPlainObject(anything) && anything.a.b,
    _.isEmpty(list) ? list?.length : list!.length,
    _.isEmpty(text) ? text.length : text.trim(),
    _.isEmpty(users) ? users.push(who) : users[0].name,
    _.isNil(maybeUser) ? '' : maybeUser.name,
  ];
}

export function resolve<T>(value: T | (() => T)): T {
  return _.isFunction(value) ? value() : value;
}

export function listOf<T>(value: T | T[]): T[] {
  return _.isArray(value) ? value : _.castArray(value);
}

export function orElse<T>(value: T | null | undefined, fallback: T): T {
  return _.isNil(value) ? fallback : value;
}

export function unlessEmpty<T>(value: T): T | undefined {
  return _.isEmpty(value) ? undefined : _.cloneDeep(value);
}

export function camelKeys(value: any): any {
  if (_.isArray(value)) return value.map(camelKeys);
  return _.isPlainObject(value)
    ? _.mapValues(
        _.mapKeys(value, (_each, key) => _.camelCase(key)),
        camelKeys,
      )
    : value;
}

export function countKeys(value: unknown): number {
  return _.isPlainObject(value) ? Object.keys(value as object).length : 0;
}
