import * as _ from 'lodash';
import {
  ROLES,
  Status,
  anyList,
  anything,
  count,
  flag,
  frozenNames,
  frozenUsers,
  gappyUsers,
  grid,
  label,
  lines,
  maybeCount,
  maybeText,
  maybeUsers,
  mixed,
  names,
  numbers,
  oneOrMany,
  order,
  orders,
  scores,
  text,
  user,
  users,
  type Dictionary,
  type Entity,
  type Line,
  type Order,
  type Role,
  type User,
} from './app.js';

export const pages: User[][] = _.chunk(frozenUsers, 20);
export const typedPages: User[][] = _.chunk<User>(maybeUsers, count);
export const present: User[] = _.compact(gappyUsers);
export const classes: string = _.compact(['button', flag && 'active', maybeText]).join(' ');
export const emails: string[] = _.compact(users.map((each) => each.email));
export const typedCompact: string[] = _.compact<string>([text, null, '']);
export const joined: number[] = _.concat(numbers, 4, [5, 6]);
export const fromEmpty: string[] = _.concat([], oneOrMany);
export const widened: (string | number)[] = _.concat<string | number>(names, numbers);
export const removedNames: string[] = _.difference(frozenNames, names, ['x']);
export const unknownRoles: string[] = _.difference(names, ROLES);
export const newUsers: User[] = _.differenceBy(users, maybeUsers ?? [], 'id');
export const withoutOrders: User[] = _.differenceBy(users, orders, (each) => each.id);
export const typedDifference: User[] = _.differenceBy<User, Entity>(users, [{ id: 1 }], 'id');
export const changed: User[] = _.differenceWith(users, frozenUsers, _.isEqual);
export const idle: User[] = _.differenceWith(users, orders, (each, placed) => each.id === placed.buyer.id);
export const dropped: number[] = _.dropRight(_.drop(numbers, 2));
export const afterActive: User[] = _.dropWhile(users, 'active');
export const beforeGuests: User[] = _.dropRightWhile(users, { role: 'guest' });
export const zeros: number[] = _.fill(Array(3), 0);
export const blanks: (string | number)[] = _.fill(numbers, '-', 1, 2);
export const position: number =
  _.findIndex(users, { id: 3 }) + _.findIndex(maybeUsers, (each) => each.age > 3, 1);
export const lastPosition: number = _.findLastIndex(orders, ['status', Status.Paid]);
export const firstUser: User | undefined = _.first(maybeUsers);
export const firstName: string | undefined = _.head(users)?.name;
export const typedHead: User | undefined = _.head<User>(anything);
export const firstCells: (number | undefined)[] = grid.map((cells) => _.head(cells));
export const lastCells: (number | undefined)[] = _.map(grid, _.last<number>);
export const extension: string | undefined = _.last(text.split('.'));
export const lastLoose: string | undefined = _.last(anything);
export const lastAsserted: number = _.last(users)!.id;
export const cells: number[] = _.flatten(grid);
export const allLines: Line[] = _.flatten(orders.map((each) => each.lines));
export const oneLevel: string[] = _.flatten([oneOrMany, names, 'x']);
export const typedFlat: User[] = _.flatten<User>(anyList);
export const leaves: number[] = _.flattenDeep([1, [2, [3, [4]]]]);
export const typedLeaves: string[] = _.flattenDeep<string>(anyList);
export const twoLevels: number[] = _.flattenDepth([[[1]], [[2]]], 2);
export const agesByName: Dictionary<number> = _.fromPairs(users.map((each) => [each.name, each.age]));
export const fromEntries: Record<string, number> = _.fromPairs(Object.entries(scores));
export const fromLoose: Record<string, string> = _.fromPairs(anyList);
export const where: number = _.indexOf(names, maybeText) + _.lastIndexOf(numbers, 2, -1);
export const parents: string[] = _.initial(frozenNames);
export const others: string[] = _.tail(names);
export const shared: string[] = _.intersection(names, frozenNames, ROLES);
export const inEveryRow: number[] = _.intersection(...grid);
export const sharedUsers: User[] = _.intersectionBy(users, frozenUsers, 'id');
export const buyers: User[] = _.intersectionWith(users, orders, (each, placed) => each.id === placed.id);
export const sameLines: Line[] = _.intersectionWith(lines, order.lines, _.isEqual);
export const csv: string = _.join(mixed, ',');
export const penultimate: User | undefined = _.nth(users, -2);
export const pulled: string[] = _.pullAll(_.pull(names, 'a', 'b'), frozenNames);
export const pulledBy: User[] = _.pullAllBy(users, [{ id: 1 }], 'id');
export const pulledWith: Line[] = _.pullAllWith(lines, order.lines, _.isEqual);
export const pulledAt: User[] = _.pullAt(users, [0, 2]);
export const expelled: User[] = _.remove(users, (each) => !each.active);
export const voided: Order[] = _.remove(orders, { status: Status.Void });
export const backwards: number[] = _.reverse(_.slice(numbers, 1, 4));
export const typedReverse: User[] = _.reverse<User[]>(users);
export const slots: number[] = [
  _.sortedIndex(numbers, 3),
  _.sortedLastIndex(numbers, 3),
  _.sortedIndexOf(names, 'a'),
  _.sortedLastIndexOf(names, 'a'),
];
export const userSlot: number =
  _.sortedIndexBy(users, user, 'age') + _.sortedLastIndexBy(users, user, (each) => each.age);
export const distinctSorted: number[] = _.sortedUniqBy(_.sortedUniq(numbers), Math.floor);
export const podium: User[] = _.take(_.takeRight(maybeUsers, 10), maybeCount);
export const leading: User[] = _.takeWhile(users, (each, index) => each.active && index < 5);
export const trailing: User[] = _.takeRightWhile(users, ['role', 'guest']);
export const allTags: string[] = _.union(user.tags, frozenNames, undefined);
export const everyCell: number[] = _.union(...grid);
export const everyone: User[] = _.unionBy(users, maybeUsers, 'id');
export const everyoneByName: User[] = _.unionBy(users, frozenUsers, (each) => each.name.toLowerCase());
export const everyLine: Line[] = _.unionWith(lines, order.lines, (a, b) => a.sku === b.sku);
export const distinctRoles: Role[] = _.uniq(users.map((each) => each.role));
export const distinctLoose: string[] = _.uniq(anything);
export const distinctRows: number[][] = grid.map(_.uniq);
export const distinctUsers: User[] = _.uniqBy(users, 'address.city');
export const typedDistinct: User[] = _.uniqBy<User>(anything, (each) => each.id);
export const distinctLines: Line[] = _.uniqWith(lines, _.isEqual);
export const columns: number[][] = _.unzip(grid);
export const columnTotals: number[] = _.unzipWith(grid, (a: number, b: number) => a + b);
export const remaining: string[] = _.without(frozenNames, 'a', text);
export const toggled: number[] = _.xor(numbers, [count]);
export const toggledUsers: User[] = _.xorBy(users, [user], 'id');
export const toggledLines: Line[] = _.xorWith(lines, order.lines, _.isEqual);
export const zipped: [string | undefined, number | undefined][] = _.zip(names, numbers);
export const typedZip: [string | undefined, number | undefined][] = _.zip<string, number>(anyList, anyList);
export const transposed: (number | undefined)[][] = _.zip(...grid);
export const row: Dictionary<number> = _.zipObject(names, numbers);
export const typedRow: Record<string, number> = _.zipObject<number>(names, anyList);
export const nested: object = _.zipObjectDeep(['a.b', 'c[0]'], [1, 2]);
export const captions: string[] = _.zipWith(names, numbers, (name, age) => name.repeat(age));
export const labels: string[] = _.zipWith(names, numbers, [flag], label);
export const typedCaptions: string[] = _.zipWith<string, number, boolean, string>(
  names,
  numbers,
  [flag],
  label,
);
export const pairedUp: Dictionary<number> = _.fromPairs(_.map(users, (each) => [each.name, each.age]));
export const roleLimits: Record<string, number> = _.zipObject(ROLES, numbers);
export const withoutMaybe: (string | undefined)[] = _.without([text, maybeText], undefined);
export const looseFlat: User[] = _.flatten(anything);
export const looseCompact: User[] = _.compact(anything);
export const looseDeep: User[] = _.flattenDeep(anything);
export const looseUnion: number[] = _.union(anything, numbers);
export const appended: User[] = _.concat(frozenUsers, user);

export function upsert<T extends Entity>(list: readonly T[], item: T): T[] {
  return _.findIndex(list, (each) => each.id === item.id) < 0
    ? _.concat(list, item)
    : _.unionBy([item], list, 'id');
}

export function distinctOn<T, K extends keyof T>(list: T[], key: K): T[] {
  return _.uniqBy(list, key);
}

export function ends<T>(list: readonly T[]): [T | undefined, T | undefined, T[]] {
  return [_.head(list), _.last(list), _.tail(list)];
}

export function newest<L extends Entity[]>(list: L): number | undefined {
  return _.last(list)?.id;
}

export function tidy<T>(rows: (T | undefined)[][]): T[] {
  return _.uniq(_.compact(_.flatten(rows)));
}

export function flattenTwice<T>(rows: T[][][]): T[] {
  return _.flatten(_.flatten(rows));
}

export const unclaimed: User[] = _.differenceBy(users, orders, [{ id: 1 }], 'id');
export const unrelated: User[] = _.differenceBy(users, orders, lines, names, numbers, 'id');
export const unmatched: User[] = _.differenceWith(
  users,
  orders,
  lines,
  (each, other) => 'sku' in other || each.id === other.id,
);
export const typedUnmatched: User[] = _.differenceWith<User, Order, Line>(users, orders, lines, _.isEqual);
export const inAllThree: User[] = _.intersectionBy(users, orders, lines, 'id');
export const pairedInAll: User[] = _.intersectionWith(users, orders, lines, (each) => each.active);
export const looseTail: User[] = _.tail(anything);
export const fromZipped: Dictionary<number> = _.fromPairs(_.zip(names, numbers));
export const byAnyName: number = _.zipObject(ROLES, numbers)[text];
export const fromPaths = _.zipObjectDeep(names, anyList) as User;
export const typedQuads: unknown[][] = _.zip<string, number, User, Line>(names, numbers, users, lines);
export const typedSkus: string[] = _.zipWith<string, number, User, Line, string>(
  names,
  numbers,
  users,
  lines,
  (...items) => items[3].sku,
);

export function leavesOf<T>(rows: T[][][]): T[] {
  return _.flattenDeep<T>(rows);
}

export function allButFirst<L extends Entity[]>(list: L): Entity[] {
  return _.tail(list);
}

export const annotatedDistinct: User[] = _.uniqBy(anything, (each: User) => each.id);
export const annotatedRemoved: User[] = _.remove(anything, (each: User) => each.active);
