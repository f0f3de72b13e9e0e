import * as _ from 'lodash';
import {
  ROLES,
  Status,
  anything,
  bag,
  cart,
  config,
  count,
  flag,
  json,
  log,
  looseBag,
  maybeByName,
  maybeText,
  maybeUser,
  maybeUsers,
  mystery,
  names,
  opaque,
  order,
  overrides,
  patch,
  path,
  quotas,
  scores,
  shape,
  someTotals,
  text,
  user,
  userKey,
  users,
  usersById,
  usersByName,
  type Cart,
  type Config,
  type Dictionary,
  type Entity,
  type Json,
  type NumericDictionary,
  type Order,
  type Role,
  type User,
} from './app.js';

export const city: string | undefined = _.get(user, 'address.city');
export const cityOrDash: string = _.get(maybeUser, 'address.city', '-');
export const firstSku: string = _.get(order, 'lines[0].sku');
export const dottedSku: string = _.get(order, 'lines.0.sku');
export const skuAt: string = _.get(order, `lines[${count}].sku`);
export const latitude: number | undefined = _.get(user, ['address', 'geo', 'lat']);
export const priceAt: number = _.get(order, ['lines', count, 'price'], 0);
export const tagList: string[] = _.get(maybeUser, 'tags', []);
export const tagCount: number = _.get(maybeUser, 'tags', []).length;
export const score: number = _.get(scores, text, 0);
export const namedAge: number = _.get(usersByName, [text, 'age']);
export const dynamic: string = _.get(config, path);
export const dynamicOrDefault: string = _.get(config, path, 'none');
export const dynamicKeys: number = _.get(config, path.split('.'));
export const dynamicTemplate: number = _.get(config, `retry.${path}`, 0);
export const dynamicCast = _.get(config, path) as number;
export const fromAnything: string = _.get(anything, 'a.b.c');
export const fromAnythingOrDefault: number = _.get(anything, 'a.b', 0);
export const fromLooseBag: string = _.get(looseBag, 'a.b');
export const errorMessage: string = _.get(mystery, 'response.data.message', 'failed');
export const maybeMessage: string | undefined = _.get(mystery, 'message');
export const fromOpaque: number = _.get(opaque, 'a.b', 0);
export const undeclared: string = _.get(user, 'nickname', '');
export const radius: number = _.get(shape, 'radius', 0);
export const typedGet: string = _.get<User, 'name'>(user, 'name');
export const typedGetOrDefault: string = _.get<User, 'email', string>(user, 'email', '');
export const typedTwoKeys: number = _.get<Config, 'retry', 'count'>(config, ['retry', 'count']);
export const typedItem: User = _.get<User>(users, 0);
export const summary: { id: number; name: string } = _.pick(user, 'id', 'name');
export const summaryByList: Pick<User, 'id' | 'email'> = _.pick(user, ['id', 'email']);
export const typedPick: Pick<User, 'id'> = _.pick<User, 'id'>(user, 'id');
export const partialPick: Partial<User> = _.pick<User>(user, names);
export const maybePick: Partial<User> = _.pick(maybeUser, 'id');
export const deepPick: Partial<User> = _.pick(user, 'address.city', 'name');
export const loosePick: { id: number } = _.pick(anything, ['id']);
export const pickedScores: Record<string, number> = _.pick(scores, names);
export const pickedCart: { owner: string } = _.pick(cart, 'owner');
export const withoutId: Omit<User, 'id'> = _.omit(user, 'id');
export const withoutSeveral: Omit<User, 'id' | 'tags'> = _.omit(user, ['id', 'tags']);
export const typedOmit: Omit<User, 'id'> = _.omit<User, 'id'>(user, 'id');
export const dynamicOmit: Partial<User> = _.omit(user, names);
export const deepOmit: Partial<User> = _.omit(user, 'address.zip');
export const omittedScores: Record<string, number> = _.omit(scores, text);
export const omittedScore: Record<string, number> = _.omit(scores, 'ada');
export const omittedById: NumericDictionary<User> = _.omit(usersById, count);
export const looseOmit: Record<string, any> = _.omit(anything, 'password');
export const defined: Partial<Config> = _.pickBy(overrides, (value) => value !== undefined);
export const truthy: Partial<User> = _.pickBy(user, _.identity);
export const positive: Dictionary<number> = _.pickBy(scores, (value, key) => value > 0 && key !== 'x');
export const onlyStrings: Record<string, string> = _.pickBy(bag, _.isString);
export const typedPickBy: Dictionary<User> = _.pickBy<User>(usersByName, 'active');
export const activeById: NumericDictionary<User> = _.pickBy(usersById, (each) => each.active);
export const query: Record<string, string> = _.pickBy({ search: maybeText, sort: text }, _.isString);
export const withoutNil: Partial<Config> = _.omitBy(config, _.isNil);
export const queryWithoutNil: Record<string, string | undefined> = _.omitBy(
  { search: maybeText },
  _.isUndefined,
);
export const cleanBag: Record<string, unknown> = _.omitBy(bag, _.isUndefined);
export const cleanLoose: Dictionary<string> = _.omitBy(anything, (value) => value === '');
export const merged: Config = _.merge({}, config, overrides);
export const patched: Config = _.merge(_.cloneDeep(config), patch);
export const mergedLiteral: Config = _.merge({}, config, { retry: { count: 1 } });
export const mergedMaybe: Config = _.merge({}, config, flag ? overrides : undefined);
export const typedMerge: Config = _.merge<Config, Partial<Config>>(config, overrides);
export const mergedAll: Config = _.merge({}, ...[config, config]);
export const mergedMany: Config = _.merge({}, config, overrides, patch, { debug: true }, { port: 1 });
export const mergedLoose: Config = _.merge({}, anything);
export const concatenated: Config = _.mergeWith({}, config, overrides, (a, b) =>
  _.isArray(a) ? a.concat(b) : undefined,
);
export const annotatedMerge: Config = _.mergeWith(config, patch, (a: unknown, b: unknown, key: string) =>
  key === 'port' ? a : b,
);
export const settled: Config = _.defaults({}, overrides, config);
export const withPort: number = _.defaults(overrides, { port: 80 }).port;
export const deeplySettled: Config = _.defaultsDeep({}, patch, config);
export const assigned: User & { seen: boolean } = _.assign({}, user, { seen: true });
export const assignedAll: Dictionary<number> = _.assign({}, ...[scores, scores]);
export const inherited: Config = _.extend(_.assignIn({}, config), overrides);
export const customised: Config[] = [
  _.assignWith({}, config, (a, b) => a ?? b),
  _.assignInWith({}, config, overrides, (a, b) => a ?? b),
  _.extendWith({}, config, (a, b) => a ?? b),
];
export const updatedUser: User = _.set(user, 'address.city', 'Oslo');
export const typedSet: Config = _.set<Config>({}, path, 1);
export const builtUp: Record<string, unknown> = _.set({}, ['a', count], 1);
export const setWithObjects: Config = _.setWith(_.clone(config), path, 1, _.clone);
export const typedSetWith: Config = _.setWith<object, Config>({}, path, 1, Object);
export const bumped: Config = _.update(config, 'retry.count', (tries) => tries + 1);
export const bumpedWith: Config = _.updateWith(config, path, (tries: number) => tries + 1, Object);
export const answers: boolean[] = [
  _.unset(user, 'email'),
  _.has(maybeUser, 'address.city'),
  _.has(mystery, ['a', 0]),
  _.hasIn(cart, 'total'),
];
export const ages: Record<string, number> = _.mapValues(usersByName, 'age');
export const agesById: Record<number, number> = _.mapValues(usersById, (each) => each.age);
export const doubled: Record<Role, number> = _.mapValues(quotas, (quota) => quota * 2);
export const printed: Record<keyof Config, string> | Partial<Record<keyof Config, string>> = _.mapValues(
  config,
  String,
);
export const groupSizes: Dictionary<number> = _.mapValues(_.groupBy(users, 'role'), (group) => group.length);
export const groupCounts: Dictionary<number> = _.mapValues(_.groupBy(users, 'role'), _.size);
export const typedObjectValues: Record<Role, string> = _.mapValues<Record<Role, number>, string>(
  quotas,
  (quota) => quota.toFixed(),
);
export const looseValues: Record<string, string> = _.mapValues(anything, (each) => each.name);
export const maybeValues: Record<string, number> = _.mapValues(maybeByName, (each) => each.age);
export const camelKeys: Dictionary<unknown> = _.mapKeys(bag, (_value, key) => _.camelCase(key));
export const rekeyed: Dictionary<User> = _.mapKeys(users, 'id');
export const keyList: string[] = [
  ..._.keys(maybeUser),
  ..._.keysIn(cart),
  ..._.functions(cart),
  ..._.functionsIn(cart),
];
export const userKeys = _.keys(user) as (keyof User)[];
export const userList: User[] = [
  ..._.values(maybeByName),
  ..._.valuesIn(usersByName),
  ..._.values(usersById),
  ..._.values<User>(anything),
];
export const statuses: Status[] = _.values(Status);
export const looseList: User[] = _.values(anything);
export const totals: (number | undefined)[] = _.values(someTotals);
export const pairs: [string, number][] = [
  ..._.toPairs(scores),
  ..._.toPairsIn(quotas),
  ..._.entries(scores),
  ..._.entriesIn<number>(scores),
];
export const configPairs: [string, unknown][] = _.toPairs(config);
export const loosePairs: [string, string][] = _.toPairs(anything);
export const statusNames: Dictionary<string> = _.invert(Status);
export const namesByScore: Dictionary<string[]> = _.invertBy(scores, (value) => value.toFixed());
export const foundKeys: (string | undefined)[] = [
  _.findKey(usersByName, { active: true }),
  _.findKey(quotas, (quota) => quota > 1),
  _.findLastKey(maybeByName, 'active'),
];
export const picked: string[] = _.at(names, 0, 2);
export const pickedFields: unknown[] = _.at(user, ['name', 'age']);
export const invoked: number = _.invoke(cart, 'total');
export const invokedByPath: string = _.invoke(cart, path, 1);
export const resolved: number = _.result(cart, 'total');
export const typedResult: string = _.result<string>(anything, 'a.b', 'none');
export const resolvedByPath: string = _.result(cart, path, 'none');
export const derived: Cart & { gift: boolean } = _.create(cart, { gift: true });
export const transformed: Dictionary<string> = _.transform(
  scores,
  (all, value, key) => {
    all[key] = value.toFixed();
  },
  {} as Dictionary<string>,
);
export const typedTransform: number[] = _.transform<User, number[]>(
  users,
  (all, each) => {
    all.push(each.id);
  },
  [],
);
export const annotatedTransform: Dictionary<unknown> = _.transform(
  bag,
  (all: Dictionary<unknown>, value, key) => {
    all[key] = value;
  },
);
export const looseTransform: object = _.transform(
  anything,
  (all: any, value, key: string) => {
    all[key] = value;
  },
  {},
);
export const looseKeys: Dictionary<string> = _.mapKeys(anything, (_value, key) => key.toUpperCase());
export const looseFilter: Partial<Config> = _.pickBy(anything, _.identity);
export const pickedByKeys: Partial<User> = _.pick(user, _.keys(overrides));
export const pickedByConstant: Record<Role, number> = _.pick(quotas, ROLES);
export const pickedMystery: object = _.pick(mystery, 'a');
export const pickedFromBag: { a?: unknown } = _.pick(bag, 'a');
export const omittedMaybe: Omit<User, 'id'> = _.omit(maybeUser, 'id');
export const omittedExtra: Partial<User> = _.omit(user, ['id', '__typename']);
export const publicUsers: Omit<User, 'email'>[] = users.map((each) => _.omit(each, 'email'));
export const zipCode: string = _.get(user, ['address', 'zip'], '');
export const managerName: string | null = _.get(user, 'manager.name', null);
export const nthName: string | undefined = _.get(maybeUsers, '[0].name');
export const byUnionKey: User[keyof User] = _.get(user, userKey);
export const lookedUp: number | undefined = _.get(someTotals, order.status);
export const comparedByPath: boolean = _.get(user, path) === text;
export const fromJson: Json = _.get(json, 'a.b', '');
export const fromEmpty: number = _.get({}, 'a', 0);
export const constants: Record<Role, boolean> = _.mapValues(quotas, () => false);
export const asObject: object = _.omitBy(overrides, _.isEmpty);
export const defaultedLoosely: Config = _.defaultsDeep(anything, config);

export function walk(): void {
  _.forOwn(usersByName, (each, key) => log(each.name, key.length));
  _.forOwn(anything, (value, key) => log(value.id, key));
  _.forOwnRight(config, (value, key) => log(value, key));
  _.forIn(usersByName, (each) => each.active);
  _.forInRight(scores, (value) => log(value.toFixed()));
}

export function codeOf(error: unknown): unknown {
  return _.has(error, 'code') ? error.code : undefined;
}

export function nameOf(value: User | Order): number {
  return _.has(value, 'email') ? value.id : value.id + 1;
}

export function field<T extends object, K extends keyof T>(object: T, key: K): T[K] {
  return _.get(object, key);
}

export function idOf<T extends Entity>(item: T): number {
  return _.get(item, 'id');
}

export function setting<T>(key: string, fallback: T): T {
  return _.get(config, key, fallback);
}

export function read<T>(source: unknown, key: string): T | undefined {
  return _.get(source, key);
}

export function cell<Row>(row: Row, column: string): string {
  return _.get(row, column, '') as string;
}

export function split<T extends object, K extends keyof T>(object: T, keys: K[]): [Pick<T, K>, Omit<T, K>] {
  return [_.pick(object, keys), _.omit(object, keys)];
}

export function anonymous<T extends Entity>(item: T): Omit<T, 'id'> {
  return _.omit(item, 'id');
}

export function withDefaults<T extends object>(base: T, given?: Partial<T>): T[] {
  return [
    _.merge({}, base, given),
    _.defaults({}, given, base),
    _.assign({}, base, given),
    _.defaultsDeep({}, given, base),
  ];
}

export function mergeInto<T>(target: T, source: Partial<T>): T {
  return _.merge(target, source);
}

export function prune<T extends object>(object: T): Partial<T> {
  return _.pickBy(object, (value) => value !== '');
}

export function keep<T>(all: Record<string, T>, test: (value: T) => boolean): Record<string, T> {
  return _.pickBy(all, test);
}

export function convert<K extends string, A, B>(all: Record<K, A>, change: (value: A) => B): Record<K, B> {
  return _.mapValues(all, change);
}

export function contents<T>(all: Dictionary<T>, visit: (value: T) => void): T[] {
  _.forOwn(all, visit);
  _.findKey(all, (value: T) => value);
  return _.values(all);
}

export function ownValues<T extends object>(object: T): T[keyof T][] {
  return _.values(object);
}

export function visitOwn<T>(object: T, visit: (value: T[keyof T], key: string) => void): T {
  return _.forOwn(object, visit);
}

export function option<K extends keyof Config>(key: K): Config[K] {
  return _.get(config, key);
}

export function renderCell<Row>(row: Row, column: { path: string }): string {
  return _.get(row, column.path);
}

export function fieldOr<T extends object, K extends keyof T>(
  object: T | undefined,
  key: K,
  fallback: T[K],
): T[K] {
  return _.get(object, key, fallback);
}

export function forget(who: User, all: Dictionary<number>, key: string): User {
  if (_.has(who, 'email')) delete who.email;
  if (_.has(all, 'ada') && _.has(all, key)) all[key] += all.ada;
  if (!_.has(all, key)) all[key] = 0;
  return _.has(who, 'name') ? who : { ...who, name: '' };
}
