// The collection methods on data, paths and callbacks that the compiler knows only in part.
import * as _ from 'lodash';
import {
  Priority,
  ROLES,
  anyList,
  anything,
  bag,
  cart,
  config,
  count,
  eitherList,
  flag,
  frozenUsers,
  gappyUsers,
  grid,
  log,
  looseBag,
  maybeText,
  maybeUser,
  mixed,
  mystery,
  names,
  nullableText,
  numbers,
  oneOrMany,
  opaque,
  orders,
  pair,
  path,
  quotas,
  shapes,
  someTotals,
  text,
  user,
  users,
  usersById,
  usersByName,
  type Dictionary,
  type Role,
  type User,
} from './app.js';

export const kept: User[] = _.sortBy(users, (_each, index) => index);
export const keptList: User[] = _.sortBy(users, [(each, index, all) => each.age + index + all.length]);
export const keptValues: User[] = _.sortBy(usersByName, (each, key) => key + each.name);
export const keptOrder: User[] = _.orderBy(users, (_each, index) => index, 'desc');
export const keptOrders: User[] = _.orderBy(users, [(_each, index) => index], ['desc']);
export const keptByKey: User[] = _.orderBy(usersByName, (each, key) => key + each.name);
export const byPair: User[] = _.sortBy(users, [['role', 'admin']]);
export const byPattern: User[] = _.sortBy(users, { active: true });
export const byRadix: string[] = _.sortBy(names, parseInt);
export const byFlag: User[] = _.orderBy(users, 'age', flag);
export const opaqueMapped: string[] = _.map(opaque, (value, key) => key + value);
export const opaqueUsed: string[] = _.map(opaque, (value) => _.trim(value));
export const opaqueTyped: string[] = _.map(opaque, (value: string) => value);
export const opaqueFiltered: string[] = _.filter(opaque, (value) => value);
export const opaqueFound: string | undefined = _.find(opaque, (value: string) => value === 'a');
export const opaqueSorted: string[] = _.sortBy(opaque);
export const opaqueFolded: number = _.reduce(opaque, (total, value) => total + value, 0);
export const opaqueSome: boolean = _.some(opaque, (value) => value > 1);
export const opaqueEach: object = _.forEach(opaque, (value, key) => log(_.trim(value), key));
export const emptyEach = _.forEach({}, (value: string, key: string) => log(value, key));
export const emptyMap: string[] = _.map({}, (value: string) => value);
export const emptyList: string[] = _.map([], (value: string) => value);
export const nullMap: number[] = _.map(null, () => 1);
export const optionalTotals: number[] = _.map(someTotals, (total) => total ?? 0);
export const maybeFields: string[] = _.map(maybeUser, (_value, key) => key);
export const eitherFiltered = _.filter(eitherList, (each) => !!each);
export const eitherSorted = _.sortBy(eitherList);
export const eitherFound = _.find(eitherList, (each) => each === 1);
export const eitherEach = _.forEach(eitherList, (each) => log(each));
export const oneOrManyMapped: string[] = _.map(oneOrMany, (each) => each.trim());
export const letters: string[] = _.filter(text, (letter) => letter > 'a');
export const lettersEach: string = _.forEach(text, (letter, index, whole) =>
  log(whole.charAt(index), letter),
);
export const filteredListOrDictionary = _.filter(flag ? users : usersByName, 'active');
export const byGappyPattern = _.filter(gappyUsers, { role: 'admin' });
export const byUnionPattern = _.filter(shapes, { radius: 1 });
export const byWidePattern = _.filter(users, { role: text });
export const byObjectPattern = _.filter(users, opaque);
export const byBagPattern = _.filter(users, bag);
export const byLooseBag = _.find(users, looseBag);
export const byWhole = _.find(users, user);
export const byMaybeWhole = _.find(users, maybeUser);
export const byNull = _.filter(users, { manager: null });
export const byNullName = _.filter(users, { email: nullableText });
export const stringsByText = _.filter(names, 'length');
export const someString = _.some(names, text);
export const findString = _.find(names, text);
export const byPathArray = _.map(users, ['address', 'city']);
export const byObjectMap: boolean[] = _.map(users, opaque);
export const byMissingKey: string[] = _.map(users, 'nickname');
export const byMissingPath = _.map(users, 'profile.nickname').map((each) => each.trim());
export const byDynamic = _.map(users, path).map((each) => each.trim());
export const byMaybeKey = _.map(users, maybeText);
export const byPathAssumed: string[] = _.map(users, 'address.city');
export const gappyNames: string[] = _.map(gappyUsers, 'name');
export const radii: number[] = _.map(shapes, 'radius');
export const unknownNames: string[] = _.map([mystery], 'name');
export const bagNames = _.map(bag, 'name').map((each) => each.trim());
export const firsts: number[] = _.map(grid, 0);
export const firstTexts: number[] = _.map(grid, '0');
export const flatDynamic = _.flatMap(orders, path).map((each) => each.sku);
export const flatMissing: string[] = _.flatMap(orders, 'extras');
export const flatPath: string[] = _.flatMap(orders, 'buyer.tags');
export const flatOptional: string[] = _.flatMap(users, 'email');
export const flatDeepDynamic: string[] = _.flatMapDeep(orders, path);
export const flatDepthDynamic: string[] = _.flatMapDepth(orders, path, 2);
export const flatSelf: number[] = _.flatMap(grid);
export const flatTyped: number[] = _.flatMap<number>(grid);
export const flatDeepTyped: number[] = _.flatMapDeep<number>([grid]);
export const flatDepthTyped: string[] = _.flatMapDepth<User, string>(users, (each) => [[each.name]], 2);
export const typedSelf: User[] = _.map<User>(users);
export const typedKey: string[] = _.map<User>(users, 'name');
export const typedKeyBoth: string[] = _.map<User, 'name'>(users, 'name');
export const typedDictionary: string[] = _.map<User, string>(usersByName as any, (each) => each.name);
export const typedDictionaryKey: string[] = _.map<User>(usersByName, 'name');
export const typedDictionaryMap: string[] = _.map<Dictionary<User>, string>(usersByName, (each) => each.name);
export const typedDictionaryGroups = _.groupBy<Dictionary<User>>(usersByName, 'role');
export const typedSample: User | undefined = _.sample<User>(usersByName);
export const typedSamples: User[] = _.sampleSize<User>(usersByName, 2);
export const typedIncludes = _.includes<User>(usersByName, user);
export const typedCount = _.countBy<User>(users, 'role');
export const typedPartition = _.partition<User>(users, 'active');
export const typedInvoke: string[] = _.invokeMap<string>(names, String.prototype.trim);
export const invokedMissing = _.invokeMap(users, 'save').map((each) => each.id);
export const invokedDynamic = _.invokeMap(users, path).map((each) => each.id);
export const includesWider: boolean =
  _.includes(numbers, anything) || _.includes(ROLES, maybeText) || _.includes(names, null);
export const includesUnknown: boolean = _.includes(names, mystery);
export const includesRecord: boolean =
  _.includes(quotas, 1) || _.includes(usersById, user) || _.includes(Priority, count);
export const includesNullable: boolean = _.includes(nullableText, maybeText);
export const includesMixed: boolean = _.includes(mixed, 1) || _.includes(opaque as any, 1);
export const sizes: number = _.size(opaque) + _.size(user) + _.size(oneOrMany) + _.size({});
export const reducedEmpty = _.reduce(
  users,
  (all, each) => {
    all[each.name] = each;
    return all;
  },
  {} as Dictionary<User>,
);
export const reducedAny = _.reduce(
  users,
  (all: any, each) => {
    all[each.name] = each;
    return all;
  },
  {},
);
export const reducedNull: User | null = _.reduce(
  users,
  (best: User | null, each) => (best && best.age > each.age ? best : each),
  null,
);
export const reducedFlag: boolean = _.reduce(users, (all, each) => all && each.active, true as boolean);
export const reducedLiteralFlag: boolean = _.reduce(users, (all, each) => all && each.active, true);
export const reducedRecord: number | undefined = _.reduce(quotas, (total, each) => total + each);
export const reducedMerge = _.reduce(users, _.merge, {});
export const reducedConcat: number[] = _.reduce(grid, (all: number[], each) => all.concat(each), []);
export const reducedTyped: number = _.reduce<Dictionary<User>, number>(
  usersByName,
  (all, each) => all + each.age,
  0,
);
export const groupedLiteral: Dictionary<User[]> = _.groupBy(users, (each) => each.role);
export const groupedLookup: User[] = _.groupBy(users, (each) => each.role)[text];
export const groupedOther: User[] = _.groupBy(users, 'role').others;
export const groupedCast = _.groupBy(users, 'role') as Record<Role, User[]>;
export const { admin = [], guest } = _.groupBy(users, 'role');
export const keyedRecord: Record<number, User> = _.keyBy(users, (each) => each.id);
export const keyedSymbol = _.keyBy(users, (each) => each.email ?? '');
export const keyedLoose: Record<string, User> = _.keyBy(anything, (each) => each.id);
export const keyedPartial: Partial<Record<Role, User>> = _.keyBy(users, 'role');
export const keyedFields = _.keyBy(config, (value) => String(value));
export const partedBoolean = _.partition(gappyUsers, Boolean);
export const partedLoose: User[] = _.partition(anything, (each) => each.active)[0];
export const partedNil = _.partition(gappyUsers, _.isNil);
export const everyIndexed = _.every(users, (each, index, all) => all[index] === each);
export const eachFrozen = _.forEach(frozenUsers, (each: User, index: number, all: ArrayLike<User>) =>
  log(each, index, all),
);
export const eachKeyed = _.forEach(usersById, (each, key) => log(each.name, key.length));
export const eachPair = _.forEach(pair, (each) => log(each));
export const eachNothing = _.forEach(undefined, (each) => log(each));
export const eachBag = _.forEach(looseBag, (each: string, key: string) => log(each, key));
export const eachAnyIndex = _.forEach(anything, (each, index: number) => log(each, index));
export const mapAnyIndex = _.map(anything, (_each, index) => index + 1);
export const eachFiles = _.map(document.body.children, (each) => each.id);
export const eachCart = _.forEach(cart, (value, key) => log(value, key));
export const findFrom = _.findLast(usersByName, 'active', 1);
export const findAnyGuard: string | undefined = _.find(anyList, _.isString);
export const filterAnyGuard: string[] = _.filter(anything, _.isString);
export const filterUnknownGuard: string[] = _.filter(bag, _.isString);
export const filterObjects = _.filter(mixed, _.isObject);
export const filterArrays: number[][] = _.filter(grid, _.isArray);
export const rejectUndefined: (string | undefined)[] = _.reject([maybeText], _.isUndefined);
