// Library-style code: type parameters, values of no known type, and casts after a check.
import * as _ from 'lodash';
import {
  anything,
  config,
  count,
  maybeUser,
  mystery,
  text,
  user,
  users,
  usersByName,
  type Config,
  type User,
} from './app.js';

declare class Model {
  protected state: number;
  save(): void;
}

export function castsAfterIsPlainObject(
  parsed: unknown,
  object: object,
  bag: Record<string, any>,
): unknown[] {
  return [
    _.isPlainObject(parsed) && (parsed as User).name,
    _.isPlainObject(parsed) && (parsed as Record<string, string>).a.trim(),
    _.isPlainObject(object) && (object as Config),
    _.isPlainObject(bag) ? (bag as User) : (bag as Model).save(),
    _.isPlainObject(bag) ? bag.a.b : bag.c.d,
  ];
}

export function castsOfTypeParameters<T, O extends object>(value: T, owner: O, key: keyof O): unknown[] {
  const field = owner[key];
  return [
    _.isPlainObject(value) ? (value as User).id : (value as Model),
    _.isPlainObject(value) && (value as Record<string, unknown>),
    _.isPlainObject(owner) && (owner as User),
    _.isPlainObject(field) && (field as Config),
    _.isObjectLike(value) && (value as User).id,
    _.isEmpty(owner) ? (owner as User) : owner[key],
    _.isEmpty(value) ? (value as User[]) : value,
  ];
}

export function castsAfterIsEmpty(parsed: unknown, object: object): unknown[] {
  return [_.isEmpty(parsed) ? (parsed as User[]) : (parsed as User), _.isEmpty(object) && (object as User)];
}

export function anyStaysAny(value: any): unknown[] {
  return [
    _.isBuffer(value) && value.toString('base64'),
    _.isTypedArray(value) && (value as number[]),
    _.isInteger(value) && value.padStart(2),
    _.isSafeInteger(value) && (value as bigint),
    _.isFinite(value) && (value as string),
    _.isNaN(value) && value.name,
    _.isLength(value) && text.startsWith(value),
  ];
}

export function prune<T>(value: T): T {
  if (_.isArray(value)) return value.map(prune) as T;
  if (!_.isPlainObject(value)) return value;
  const result = _.clone(value);
  for (const key in result) result[key] = prune(result[key]);
  return result;
}

export function snapshot<State extends object>(state: State, history: State[]): Readonly<State> {
  if (!_.isEqual(history[history.length - 1], state)) history.push(_.cloneDeep(state));
  return _.clone(state);
}

export function customCopies<T>(value: T, replace: (value: unknown) => unknown): unknown[] {
  const deep: T = _.cloneDeepWith(value, replace);
  const shallow: T = _.cloneWith(value);
  const kept: T = _.cloneWith(value, () => undefined) ?? value;
  return [deep, shallow, kept, _.cloneDeepWith(value), _.cloneWith<T>(value)];
}

export function query<T extends object>(items: T[], pattern: Partial<T>): T[] {
  return items.filter((item) => _.isMatch(item, pattern) || _.isMatchWith(item, pattern, _.isEqual));
}

export function lists<T, O extends Record<string, T>>(
  one: T | readonly T[],
  maybe: T[] | undefined,
  owner: O,
): unknown[] {
  const first: T[] = _.castArray(one);
  const second: T[] = _.toArray(maybe);
  const third: T[] = _.castArray<T>();
  const fourth: unknown[] = _.toArray(owner);
  return [first, second, third, fourth, _.toArray<T>(owner), _.toArray(one).length];
}

export function flattened<T>(value: T): unknown[] {
  const same: T = _.toPlainObject(value);
  const record: Record<string, unknown> = _.toPlainObject(value);
  return [same, record, _.toPlainObject(value).id];
}

export const changedCopy: { id: string } = _.cloneDeepWith(user, (value) =>
  _.isNumber(value) ? `${value}` : undefined,
);
export const copyWithParent: Config = _.cloneDeepWith(
  config,
  (value, key, parent, stack) => parent?.port ?? stack ?? key ?? value,
);
export const typedCopier: User = _.cloneDeepWith(
  user,
  (value: string, key?: string | number) => key ?? value,
);
export const shallowNumber: number = _.cloneWith(user, (value) => value.id);
export const typedShallow: string = _.cloneWith<User, string>(user, (value) => value.name);
export const plainUser: User = _.toPlainObject(mystery);
export const plainField: number = _.toPlainObject(mystery).id;
export const plainOfNothing: object = _.toPlainObject();
export const fromNothing: unknown[] = _.toArray();
export const fromUnknown: unknown[] = _.toArray(mystery);
export const fromAny: string[] = _.toArray(anything).map((item: any) => item.name);
export const fromNodes: Element[] = _.toArray(document.querySelectorAll('a'));
export const fromUsers: User[] = _.toArray<User>(usersByName);
export const ofNothing: unknown[] = _.castArray();
export const ofMaybe: (User | undefined)[] = _.castArray(maybeUser);
export const ofUnion: (string | number)[] = _.castArray(count as string | number | string[]);
export const ofAny: string[] = _.castArray(anything).map((item) => item.name);
export const matching: boolean[] = [_.isMatch(user, anything), _.isMatch(users, [user]), _.isMatch({}, {})];
export const everyArgument: boolean = _.isEqualWith(
  user,
  user,
  (a, b, key, parent, other, stack) => stack && parent[key!] === other.id && a === b,
);
export const noArguments: boolean[] = [
  _.isEmpty(),
  _.isPlainObject(),
  _.isInteger(),
  _.isBuffer(undefined),
  _.isArray(),
  _.isObjectLike(),
];
export const typedArrayCheck: boolean = _.isArray(mystery) && mystery[0].active;
export const integers: (string | number)[] = [text, count].filter(_.isInteger);
export const checks: ((value: unknown) => boolean)[] = [
  _.isEmpty,
  _.isPlainObject,
  _.isNaN,
  _.isBuffer,
  _.isArrayLike,
];
export const truthyRule: boolean = _.conformsTo(anything, { age: (age: any) => age, name: _.isString });
